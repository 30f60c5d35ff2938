import { randomUUID } from 'node:crypto';
import { serve } from './account.js';
import { must } from './http.js';
import { restaurant } from './restaurant.js';

export const ALL_DAYS = 'from=2000-01-01&to=2999-01-01';

export const summaryOf = (grill) =>
  must(grill.admin.get(`${grill.path}/reports/summary?${ALL_DAYS}`));

export const postOnce = (grill, path, body) =>
  must(grill.admin.post(path, body, { 'idempotency-key': randomUUID() }));

/** Sales of 22.00, 11.00 and 3.08 with 10% tax, a tip, a discount, a refund, waste and a count. */
export async function tradingDay(settings = {}) {
  const tax = { percent: 10, included: false };
  const grill = await restaurant({ patties: 20, tax, guestsMayPayCash: true, ...settings });
  const patty = `${grill.path}/ingredients/patty`;
  await must(
    grill.admin.put(patty, { name: 'Patty', unit: 'each', cost: { price: 200, quantity: 1 } }),
  );
  await must(grill.admin.put(`${grill.path}/promotions/fifth`, { percentOff: 20 }));
  const orders = [
    await grill.place({ burger: 2 }, { tip: 300 }),
    await grill.place({ burger: 1 }, { payments: [{ method: 'cash' }] }),
    await grill.place({ fries: 1 }, { promoCode: 'fifth' }),
  ];
  await postOnce(grill, `/v1/orders/${orders[1].id}/payments`, { method: 'cash' });
  await serve(grill, ...orders);
  await postOnce(grill, `/v1/orders/${orders[0].id}/refunds`, { amount: 500 });
  await must(grill.admin.post(`${patty}/movements`, { kind: 'waste', quantity: 2 }));
  await must(grill.admin.post(`${patty}/movements`, { kind: 'count', quantity: 14 }));
  return { grill, orders, day: orders[0].day };
}
