import { z } from 'zod';
import {
  listAllDeadLetters,
  listDeadLetters,
  replayDeadLetter,
} from '../../../application/integrations/dead-letters.js';
import { noContent, ok } from '../../replies.js';
import { route } from '../../route.js';
import { pageOf, pageQuery, timeSchema } from '../../../schemas/fields.js';

const path = '/v1/locations/{location}/dead-letters';

const letterSchema = z.object({
  id: z.string(),
  location: z.string().nullable(),
  stream: z.string(),
  group: z.string(),
  error: z.string(),
  buriedAt: timeSchema,
  event: z
    .record(z.string(), z.string())
    .meta({ description: "The envelope's fields as they stood on the stream, all as text." }),
});
const list = { method: 'get', query: pageQuery, answer: pageOf(letterSchema) } as const;

export const deadLetterRoutes = [
  route({
    ...list,
    path,
    summary: 'List the events that a consumer gave up on, newest first',
    useCase: listDeadLetters,
    call: async ({ query }, run) => ok(await run(query)),
  }),

  route({
    ...list,
    path: '/v1/dead-letters',
    summary: "List every location's dead letters, and those that name none",
    useCase: listAllDeadLetters,
    call: async ({ query }, run) => ok(await run(query)),
  }),

  route({
    method: 'post',
    path: `${path}/{letter}/replay`,
    summary: 'Give a dead letter back to the consumer that failed on it',
    useCase: replayDeadLetter,
    call: async ({ params }, run) => noContent(await run(params.letter)),
  }),
];

export type DeadLetterView = z.infer<typeof letterSchema>;
