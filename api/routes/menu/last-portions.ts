import { z } from 'zod';
import { iso } from '../../../domain/time.js';
import { mapPage } from '../../../platform/page.js';
import { pageOf, pageQuery, timeSchema } from '../../../schemas/fields.js';
import { quantitySchema } from '../../../schemas/stock.js';
import {
  countPortions,
  listPortions,
  readPortions,
  stopCountingPortions,
} from '../../../application/menu/last-portions.js';
import { noContent, ok, saved } from '../../replies.js';
import { route } from '../../route.js';

const path = '/v1/locations/{location}/portions/{item}';
const answer = z.object({ left: z.int(), until: timeSchema });

const listed = answer.extend({ item: z.string() });

export type PortionsView = z.infer<typeof listed>;

export const lastPortionRoutes = [
  route({
    method: 'get',
    path: '/v1/locations/{location}/portions',
    summary: 'List the dishes whose last portions are being counted',
    useCase: listPortions,
    query: pageQuery,
    answer: pageOf(listed),
    call: async ({ query }, run) =>
      ok(mapPage(await run(query), (each) => ({ ...each, until: iso(each.until) }))),
  }),

  route({
    method: 'get',
    path,
    summary: 'Read how many of a dish are left today',
    useCase: readPortions,
    answer,
    call: async ({ params }, run) => ok(await run(params.item), view),
  }),

  route({
    method: 'put',
    changing: ['left'],
    path,
    summary: 'Say how many more of a dish can be sold today. It needs no recipe',
    useCase: countPortions,
    body: z.strictObject({ left: quantitySchema }),
    answer,
    statuses: [200, 201],
    call: async ({ params, body }, run) => saved(await run(params.item, body.left), view),
  }),

  route({
    method: 'delete',
    path,
    summary: 'Stop counting the portions of a dish',
    useCase: stopCountingPortions,
    call: async ({ params }, run) => noContent(await run(params.item)),
  }),
];

function view({ left, until }: { left: number; until: number }): z.infer<typeof answer> {
  return { left, until: iso(until) };
}
