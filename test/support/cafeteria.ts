import { randomUUID } from 'node:crypto';
import { must } from './http.js';
import { purchase } from './restaurant.js';
import { CASH, restaurantWithTills, send } from './till.js';

export const onAccount = ({ code }, amount?) => ({ method: 'value_account', code, amount });
export const inDays = (days) => new Date(Date.now() + days * 86_400_000).toISOString().slice(0, 10);
export const ALL_WEEK = [
  { days: ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'], from: '00:00', to: '00:00' },
];

/** A restaurant that takes badges, and sells soup and a weighed salad off its counter. */
export async function cafeteria(settings = {}) {
  const place = await restaurantWithTills({
    valueAccounts: { areTaken: true, areSoldOnline: true },
    ...settings,
  });
  const { admin, path } = place;
  const offCounter = (id, dish) =>
    must(admin.put(`${path}/menu/items/${id}`, { needsKitchen: false, ...dish }));
  await offCounter('soup', { name: 'Soup', price: 400, barcodes: ['012345678905'] });
  await offCounter('salad', {
    name: 'Salad',
    price: 1790,
    soldByWeight: true,
    tareGrams: 40,
    barcodes: ['00012'],
  });

  return {
    ...place,
    /** `loaded` is paid in cash. */
    async issue(terms = {}, loaded = 0) {
      const account = await must(
        admin.post(`${path}/value-accounts`, { kind: 'prepaid', ...terms }),
      );
      const at = `/v1/value-accounts/${account.id}`;
      const load = (amount, payments = [CASH], by = admin, key = randomUUID()) =>
        send(by, `${at}/loads`, { location: place.id, amount, payments }, { key });
      if (loaded > 0) await must(load(loaded));
      return { ...account, at, load, read: () => must(admin.get(at)) };
    },
    sell: (dishes, account, more = {}, by = admin) =>
      send(by, `${path}/orders`, purchase(dishes, { payments: [onAccount(account)], ...more })),
  };
}
