import { z } from 'zod';
import { beginCalls } from '../../../application/integrations/many-calls.js';
import { approvalHeader } from '../../../schemas/fields.js';
import { route } from '../../route.js';

export const graphqlRoutes = [
  route({
    method: 'post',
    path: '/v1/graphql',
    atOnce: 200,
    isNeverStored: true,
    summary:
      'Run a GraphQL operation, with the same rights as the routes. /graphql is its explorer',
    useCase: beginCalls,
    headers: z.object(approvalHeader),
    body: z.object({
      query: z.string(),
      variables: z.record(z.string(), z.unknown()).nullish(),
      operationName: z.string().nullish(),
    }),
    answer: z.object({ data: z.unknown().optional(), errors: z.array(z.unknown()).optional() }),
    async call({ body, t }, run) {
      // Loaded on first use, so that an install with no GraphQL client starts no slower for it.
      const { runOperation } = await import('../../graphql/run-operation.js');
      const { data, errors } = await runOperation(body, { ...(await run()), t });
      // With no `data`, the operation was refused before any of it ran.
      return { status: data === undefined ? 400 : 200, body: { data, errors } };
    },
  }),
];
