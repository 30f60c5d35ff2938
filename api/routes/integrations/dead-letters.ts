import { z } from 'zod';
import { refuse } from '../../../domain/refusal.js';
import { iso } from '../../../domain/time.js';
import { DeadLetters, type DeadLetter } from '../../../store/integrations/dead-letters.js';
import { mapPage } from '../../../platform/page.js';
import { atLocation, staffWith } from '../../../application/access.js';
import { NO_CONTENT, ok, route } from '../../old-route.js';
import { pageOf, pageQuery, timeSchema } from '../../../schemas/fields.js';

const path = '/v1/locations/{location}/dead-letters';
const access = atLocation('manage_integrations');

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
  route(
    { ...list, path, summary: 'List the events that a consumer gave up on, newest first', access },
    async ({ location, query }, { redis }) =>
      ok(mapPage(await new DeadLetters(redis).list(location.id, query), view)),
  ),

  route(
    {
      ...list,
      path: '/v1/dead-letters',
      summary: "List every location's dead letters, and those that name none",
      access: staffWith('create_locations'),
    },
    async ({ query }, { redis }) =>
      ok(mapPage(await new DeadLetters(redis).list(null, query), view)),
  ),

  route(
    {
      method: 'post',
      path: `${path}/{letter}/replay`,
      summary: 'Give a dead letter back to the consumer that failed on it',
      access,
    },
    async ({ location, params }, { redis }) => {
      const letters = new DeadLetters(redis);
      const letter = await letters.get(params.letter);
      if (letter?.locationId !== location.id)
        return refuse('not_found', 'There is no such dead letter. It may have been replayed.');
      await letters.replay(letter);
      return NO_CONTENT;
    },
  ),
];

function view({ locationId, ...letter }: DeadLetter): z.infer<typeof letterSchema> {
  return { ...letter, location: locationId, buriedAt: iso(letter.buriedAt) };
}

export type DeadLetterView = z.infer<typeof letterSchema>;
