// Not translated, in this whole file: it describes the schema to programmers.
import SchemaBuilder from '@pothos/core';
import { GraphQLError } from 'graphql';
import type { z } from 'zod';
import type { Call } from '../../application/integrations/many-calls.js';
import type { Translate } from '../../domain/language/phrase.js';
import { isRefused, type Refusal, type Refused } from '../../domain/refusal.js';
import type { Log } from '../../platform/log.js';
import type { Page, PageRequest } from '../../platform/page.js';
import { validate } from '../../platform/validate.js';
import { pageQuery } from '../../schemas/fields.js';

export interface Resolving {
  call: Call;
  t: Translate;
  log: Log;
}

interface Types {
  Context: Resolving;
  DefaultFieldNullability: false;
  Scalars: Record<'Money' | 'Quantity', { Input: number; Output: number }> & {
    ID: { Input: string; Output: string };
  };
}

export const builder = new SchemaBuilder<Types>({ defaultFieldNullability: false });
export type ObjectRef<Shape> = ReturnType<typeof builder.objectRef<Shape>>;

builder.queryType({});
builder.mutationType({});

// GraphQL's own Int ends at 32 bits. The use cases' schemas check what comes in.
const asItIs = {
  serialize: (value: number) => value,
  parseValue: (value: unknown) => value as number,
};
builder.scalarType('Money', {
  ...asItIs,
  description: "A whole number of the currency's minor unit.",
});
builder.scalarType('Quantity', {
  ...asItIs,
  description: "A whole number of an ingredient's unit.",
});

export class RefusedError extends GraphQLError {
  constructor(readonly refusal: Refusal) {
    super(refusal.detail);
  }
}

/** A refusal leaves its field null, and is listed among the errors. */
export function orThrow<Value>(outcome: Value | Refused): Exclude<Value, Refused> {
  if (isRefused(outcome)) throw new RefusedError(outcome.refusal);
  return outcome as Exclude<Value, Refused>;
}

/** Checks arguments with the schema of the matching route. Null counts as left out. */
export function checked<Value>(schema: z.ZodType<Value>, args: unknown): Value {
  const given: unknown = JSON.parse(
    JSON.stringify(args),
    (_key, value: unknown) => value ?? undefined,
  );
  return orThrow(validate(schema, given, 'input')).value;
}

export function reading(params: Record<string, string>): Parameters<Call>[1] {
  return { params, isReading: true };
}

export function changing(params: Record<string, string>): Parameters<Call>[1] {
  return { params, isReading: false };
}

export const PAGE_ARGS = builder.args((t) => ({
  first: t.int({ defaultValue: 20, required: true, description: 'At most 200.' }),
  after: t.string({ description: 'The `endCursor` of the page before.' }),
}));

export function pageIn({ first, after }: { first: number; after?: string | null }): PageRequest {
  return checked(pageQuery, { limit: first, cursor: after });
}

const PageInfo = builder.objectRef<Page<unknown>>('PageInfo').implement({
  fields: (t) => ({
    hasNextPage: t.boolean({ resolve: ({ nextCursor }) => nextCursor !== null }),
    endCursor: t.exposeString('nextCursor', { nullable: true }),
  }),
});

export function connectionOf<Node>(node: ObjectRef<Node>): ObjectRef<Page<Node>> {
  const connection = builder.objectRef<Page<Node>>(`${node.name}Connection`);
  connection.implement({
    fields: (t) => ({
      nodes: t.field({ type: [node], resolve: ({ items }) => items }),
      pageInfo: t.field({ type: PageInfo, resolve: (page) => page }),
    }),
  });
  return connection;
}
