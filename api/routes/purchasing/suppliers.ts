import {
  deleteSupplier,
  getSupplier,
  listSuppliers,
  saveSupplier,
} from '../../../application/purchasing/suppliers.js';
import { noContent, ok, saved } from '../../replies.js';
import { route } from '../../route.js';
import { pageOf, pageQuery } from '../../../schemas/fields.js';
import { supplierSchema } from '../../../schemas/purchasing.js';

const path = '/v1/locations/{location}/suppliers/{supplier}';

export const supplierRoutes = [
  route({
    method: 'get',
    path: '/v1/locations/{location}/suppliers',
    summary: 'List the suppliers',
    useCase: listSuppliers,
    query: pageQuery,
    answer: pageOf(supplierSchema),
    call: async ({ query }, run) => ok(await run(query)),
  }),

  route({
    method: 'get',
    path,
    summary: 'Read a supplier',
    useCase: getSupplier,
    answer: supplierSchema,
    call: async ({ params }, run) => ok(await run(params.supplier)),
  }),

  route({
    method: 'put',
    path,
    summary: 'Create or replace a supplier. Only a manager may raise its approvalLimit',
    useCase: saveSupplier,
    body: supplierSchema,
    answer: supplierSchema,
    statuses: [200, 201],
    call: async ({ params, body }, run) =>
      saved(await run({ ...body, id: params.supplier }), (supplier) => supplier),
  }),

  route({
    method: 'delete',
    path,
    summary: 'Delete a supplier that has no open purchase order. Past ones stay whole',
    useCase: deleteSupplier,
    call: async ({ params }, run) => noContent(await run(params.supplier)),
  }),
];
