import {
  execute,
  getOperationAST,
  getVariableValues,
  GraphQLError,
  parse,
  validate,
  type ExecutionResult,
  type GraphQLFormattedError,
} from 'graphql';
import { translated } from '../../domain/refusal.js';
import { currentCorrelationId } from '../../platform/correlation.js';
import { INTERNAL_ERROR, refusalFor } from '../problems.js';
import { builder, RefusedError, type Resolving } from './builder.js';
import { refuseIfTooLarge } from './limits.js';
import './checkout.js';
import './menu.js';
import './stock-and-reports.js';

interface Operation {
  query: string;
  variables?: Record<string, unknown> | null;
  operationName?: string | null;
}

/** Validation takes time by the square of a query's length. */
const MAX_TOKENS = 2000;

const schema = builder.toSchema();

export async function runOperation(
  operation: Operation,
  resolving: Resolving,
): Promise<{ data?: unknown; errors?: GraphQLFormattedError[] }> {
  const { data, errors } = await resultOf(operation, resolving).catch(asResult);
  return { data, errors: errors?.map((error) => shown(error, resolving)) };
}

async function resultOf(
  { query, variables: given, operationName }: Operation,
  contextValue: Resolving,
): Promise<ExecutionResult> {
  const document = parse(query, { maxLexicalTokens: MAX_TOKENS });
  const errors = validate(schema, document);
  if (errors.length > 0) return { errors };

  // Without an operation, or with bad variables, `execute` runs nothing and says why.
  const operation = getOperationAST(document, operationName);
  const variables = getVariableValues(schema, operation?.variableDefinitions ?? [], given ?? {});
  const refused =
    operation &&
    variables.coerced &&
    refuseIfTooLarge(schema, document, operation, variables.coerced);
  if (refused) return { errors: [new RefusedError(refused.refusal)] };
  return execute({ schema, document, operationName, variableValues: given, contextValue });
}

/** Bad syntax and bad arguments are thrown, where other mistakes are returned. */
function asResult(error: unknown): ExecutionResult {
  if (error instanceof GraphQLError) return { errors: [error] };
  throw error;
}

/** Each error has the `code` that a route would give. A bug's own words stay in the log. */
function shown(error: GraphQLError, { t, log }: Resolving): GraphQLFormattedError {
  const cause = error.originalError ?? error;
  const { locations, path } = error;
  if (path === undefined && !(cause instanceof RefusedError))
    return { message: error.message, locations, extensions: { code: 'invalid_request' } };

  const refusal = cause instanceof RefusedError ? cause.refusal : refusalFor(cause);
  if (!(cause instanceof RefusedError)) log.error({ err: cause }, 'A GraphQL field failed');
  const { detail, ...rest } = translated(refusal ?? INTERNAL_ERROR, t);
  return {
    message: detail,
    locations,
    path,
    extensions: { ...rest, correlationId: currentCorrelationId() },
  };
}
