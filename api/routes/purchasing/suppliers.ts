import { may } from '../../../domain/staff/access.js';
import { referenceOf } from '../../../domain/purchasing/purchase-order.js';
import { checkProducts, noSuchSupplier } from '../../../domain/purchasing/supplier.js';
import { isRefused, refuse } from '../../../domain/refusal.js';
import { atLocation } from '../../../application/access.js';
import { NO_CONTENT, ok, route, saved } from '../../old-route.js';
import { pageOf, pageQuery } from '../../../schemas/fields.js';
import { supplierSchema } from '../../../schemas/purchasing.js';

const path = '/v1/locations/{location}/suppliers/{supplier}';
const access = atLocation('manage_stock');

export const supplierRoutes = [
  route(
    {
      method: 'get',
      path: '/v1/locations/{location}/suppliers',
      summary: 'List the suppliers',
      access,
      query: pageQuery,
      answer: pageOf(supplierSchema),
    },
    async ({ location, query }, { store }) => ok(await store.suppliers.list(location.id, query)),
  ),

  route(
    { method: 'get', path, summary: 'Read a supplier', access, answer: supplierSchema },
    async ({ location, params }, { store }) => {
      const supplier = await store.suppliers.get(location.id, params.supplier);
      return supplier ? ok(supplier) : noSuchSupplier(params.supplier);
    },
  ),

  route(
    {
      method: 'put',
      path,
      summary: 'Create or replace a supplier. Only a manager may raise its approvalLimit',
      access,
      body: supplierSchema,
      answer: supplierSchema,
      statuses: [200, 201],
    },
    async ({ location, principal, by, params, body }, { store }) => {
      const refused = checkProducts(body.products, await store.ingredients.pantry(location.id));
      if (refused) return refused;
      const supplier = { ...body, id: params.supplier };
      const mayApprove = may(principal, 'approve_purchases', location.id);
      const result = await store.suppliers.save(location.id, supplier, { by, mayApprove });
      return isRefused(result) ? result : saved(supplier, result.created);
    },
  ),

  route(
    {
      method: 'delete',
      path,
      summary: 'Delete a supplier that has no open purchase order. Past ones stay whole',
      access,
    },
    async ({ location, by, params }, { store }) => {
      const orders = await store.purchaseOrders.open(location.id);
      const open = orders.find(({ supplier }) => supplier.id === params.supplier);
      if (open) return refuse('conflict', `Receive, close or cancel ${referenceOf(open)} first.`);
      return (await store.suppliers.delete(location.id, params.supplier, by)) ?? NO_CONTENT;
    },
  ),
];
