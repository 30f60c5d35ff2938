import { z } from 'zod';
import {
  FOLLOWER_STATUSES,
  listFollowers,
  listSharedIngredients,
  publishAgain,
  readOverride,
  saveOverride,
} from '../../../application/menu/master/followers.js';
import { atMenu, forMasterMenu } from '../../../application/menu/menu-access.js';
import { moneySchema, pageOf, pageQuery } from '../../../schemas/fields.js';
import { noContent, ok } from '../../replies.js';
import { route, type Route } from '../../route.js';
import { isRefused } from '../../../domain/refusal.js';
import { mapPage } from '../../../platform/page.js';
import { ingredientSchema, ingredientView } from '../../../schemas/stock.js';

const followers = '/v1/organisations/{organisation}/menu/followers';
const override = '/v1/locations/{location}/menu/overrides/{item}';

const overrideSchema = z.strictObject({
  price: moneySchema.optional(),
  hidden: z.boolean().optional(),
});

const followerSchema = z.object({
  id: z.string(),
  name: z.string(),
  status: z.enum(FOLLOWER_STATUSES),
  problems: z.array(z.string()).meta({ description: 'What it could not take, and why.' }),
});
export type FollowerView = z.infer<typeof followerSchema>;

export const masterMenuRoutes = [
  route({
    method: 'get',
    path: '/v1/organisations/{organisation}/ingredients',
    summary: "List the ingredients of all an organisation's locations, each as one of them has it",
    useCase: listSharedIngredients,
    query: pageQuery,
    answer: pageOf(ingredientSchema),
    call: async ({ query }, run) => ok(mapPage(await run(query), ingredientView)),
  }),

  route({
    method: 'get',
    path: followers,
    summary: 'See how far the master menu has reached each location',
    useCase: listFollowers,
    query: pageQuery,
    answer: pageOf(followerSchema),
    call: async ({ query }, run) => ok(await run(query)),
  }),

  route({
    method: 'post',
    path: `${followers}/retry`,
    summary: 'Take the master menu to its followers again, once a problem is mended',
    useCase: publishAgain,
    call: async (_request, run) => noContent(await run()),
  }),

  route({
    method: 'get',
    path: override,
    summary: "Read what a location has of its own for one of the master menu's dishes",
    useCase: readOverride,
    answer: overrideSchema,
    call: async ({ params }, run) => ok(await run(params.item)),
  }),

  route({
    method: 'put',
    path: override,
    summary: "Give a master dish its own price here, or hide it. What is left out is the master's",
    useCase: saveOverride,
    body: overrideSchema,
    answer: overrideSchema,
    call: async ({ params, body }, run) => ok(await run(params.item, body)),
  }),

  route({
    method: 'delete',
    path: override,
    summary: "Go back to the master menu's price and visibility",
    useCase: saveOverride,
    async call({ params }, run) {
      const outcome = await run(params.item, null);
      return noContent(isRefused(outcome) ? outcome : null);
    },
  }),
];

/** Each route that edits a location's menu also serves the master menu, under its organisation's path. */
export function withMasterMenu(routes: Route[]): Route[] {
  const masters = routes
    .filter(({ spec }) => spec.useCase.access === atMenu)
    .map(({ spec, ...rest }) => ({
      ...rest,
      spec: {
        ...spec,
        path: spec.path.replace('/locations/{location}', '/organisations/{organisation}'),
        useCase: { access: forMasterMenu },
        // Not translated: for the API reference.
        topic: 'Master menu',
      },
    }));
  return [...routes, ...masters];
}
