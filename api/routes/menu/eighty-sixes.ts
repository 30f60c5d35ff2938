import { z } from 'zod';
import type { EightySix } from '../../../domain/menu/eighty-six.js';
import { iso, isoOrNull } from '../../../domain/time.js';
import { mapPage } from '../../../platform/page.js';
import {
  actorSchema,
  noteSchema,
  nullable,
  pageOf,
  pageQuery,
  timeSchema,
} from '../../../schemas/fields.js';
import {
  liftEightySix,
  listEightySixes,
  readEightySix,
  saveEightySix,
} from '../../../application/menu/eighty-sixes.js';
import { noContent, ok, saved } from '../../replies.js';
import { route } from '../../route.js';

// Not translated: for the API's reference.
const KINDS = [
  { kind: 'item', what: 'a dish' },
  { kind: 'option', what: 'an option on every dish' },
] as const;

const bodySchema = z.strictObject({
  reason: nullable(noteSchema),
  keepOrders: z.boolean().default(false).meta({
    description:
      'The orders that have it already can still be made. Otherwise their guests are asked to swap, drop or cancel.',
  }),
  until: z
    .union([z.enum(['hour', 'day', 'lifted']), timeSchema])
    .default('hour')
    .meta({ description: 'An hour from now, the end of the day, until lifted, or a time.' }),
});
const answer = z
  .object({
    kind: z.enum(['item', 'option']),
    id: z.string(),
    reason: z.string().nullable(),
    keepOrders: z.boolean(),
    by: actorSchema,
    at: timeSchema,
    until: timeSchema.nullable(),
  })
  .meta({ id: 'EightySix' });

export type EightySixView = z.infer<typeof answer>;

export const eightySixRoutes = [
  route({
    method: 'get',
    path: '/v1/locations/{location}/86',
    summary: 'List what is 86ed',
    useCase: listEightySixes,
    query: pageQuery,
    answer: pageOf(answer),
    call: async ({ query }, run) => ok(mapPage(await run(query), view)),
  }),

  ...KINDS.flatMap(({ kind, what }) => {
    const path = `/v1/locations/{location}/86/${kind}s/{id}` as const;
    return [
      route({
        method: 'get',
        path,
        summary: `Read the 86 of ${what}`,
        useCase: readEightySix,
        answer,
        call: async ({ params: { id } }, run) => ok(await run({ kind, id }), view),
      }),

      route({
        method: 'put',
        path,
        summary: `86 ${what}`,
        useCase: saveEightySix,
        body: bodySchema,
        answer,
        statuses: [200, 201],
        call: async ({ params: { id }, body }, run) => saved(await run({ kind, id }, body), view),
      }),

      route({
        method: 'delete',
        path,
        summary: `Lift the 86 of ${what}`,
        useCase: liftEightySix,
        call: async ({ params: { id } }, run) => noContent(await run({ kind, id })),
      }),
    ];
  }),
];

function view(entry: EightySix): EightySixView {
  return { ...entry, at: iso(entry.at), until: isoOrNull(entry.until) };
}
