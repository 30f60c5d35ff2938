import { z } from 'zod';
import { deleteDrawer, listDrawers, saveDrawer } from '../../../application/books/drawers.js';
import { courierOf, type Drawer } from '../../../domain/books/drawers/drawer.js';
import { sliceOf } from '../../../platform/page.js';
import { echoedId, nameSchema, pageOf, shortPageQuery } from '../../../schemas/fields.js';
import { noContent, ok, saved } from '../../replies.js';
import { route } from '../../route.js';

const path = '/v1/locations/{location}/drawers';

const drawerSchema = z.object({
  id: z.string(),
  name: z.string(),
  openShift: z.string().nullable(),
  isCourier: z.boolean().meta({ description: 'It opens by itself when a courier takes cash.' }),
});
export type DrawerView = z.infer<typeof drawerSchema>;

export const drawerRoutes = [
  route({
    method: 'get',
    path,
    summary: 'List the cash drawers, and the couriers who carry cash',
    useCase: listDrawers,
    query: shortPageQuery,
    answer: pageOf(drawerSchema),
    call: async ({ query }, run) => ok(sliceOf((await run()).map(view), query)),
  }),

  route({
    method: 'put',
    path: `${path}/{drawer}`,
    summary: 'Add or rename a drawer. From the first one on, cash belongs in a shift',
    useCase: saveDrawer,
    body: z.strictObject({ id: echoedId, name: nameSchema }),
    answer: drawerSchema,
    statuses: [200, 201],
    call: async ({ params, body }, run) => saved(await run(params.drawer, body.name), view),
  }),

  route({
    method: 'delete',
    path: `${path}/{drawer}`,
    summary: 'Delete a drawer that has no open shift. Its past shifts stay',
    useCase: deleteDrawer,
    call: async ({ params }, run) => noContent(await run(params.drawer)),
  }),
];

function view({ id, name, openShift }: Drawer): DrawerView {
  return { id, name, openShift, isCourier: courierOf(id) !== undefined };
}
