import { referenceOf } from '../../domain/purchasing/purchase-order.js';
import { checkProducts, noSuchSupplier, type Supplier } from '../../domain/purchasing/supplier.js';
import { isRefused, refuse } from '../../domain/refusal.js';
import { may } from '../../domain/staff/access.js';
import type { PageRequest } from '../../platform/page.js';
import { phrase } from '../../domain/language/phrase.js';
import { atLocation } from '../access.js';
import { useCase } from '../use-case.js';

const access = atLocation('manage_stock');

export const listSuppliers = useCase(access, ({ location }, { store }, page: PageRequest) =>
  store.suppliers.list(location.id, page),
);

export const getSupplier = useCase(
  access,
  async ({ location }, { store }, id: string) =>
    (await store.suppliers.get(location.id, id)) ?? noSuchSupplier(id),
);

export const saveSupplier = useCase(
  access,
  async ({ location, principal, by }, { store }, supplier: Supplier) => {
    const refused = checkProducts(supplier.products, await store.ingredients.pantry(location.id));
    if (refused) return refused;
    const mayApprove = may(principal, 'approve_purchases', location.id);
    const result = await store.suppliers.save(location.id, supplier, { by, mayApprove });
    return isRefused(result) ? result : { value: supplier, isNew: result.created };
  },
);

export const deleteSupplier = useCase(access, async ({ location, by }, { store }, id: string) => {
  const orders = await store.purchaseOrders.open(location.id);
  const open = orders.find(({ supplier }) => supplier.id === id);
  if (open)
    return refuse(
      'conflict',
      phrase('Receive, close or cancel {order} first.', { order: referenceOf(open) }),
    );
  return store.suppliers.delete(location.id, id, by);
});
