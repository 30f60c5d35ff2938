import { randomUUID } from 'node:crypto';
import { inParallel } from '../../../simulator/in-parallel.js';
import { Random } from '../../../simulator/random.js';
import { must } from '../../support/http.js';
import { card, purchase, restaurant } from '../../support/restaurant.js';
import { eventually } from '../../support/wait.js';

const TURNS = Number(process.env.STOCK_TURNS ?? 80);
const SEED = process.env.STOCK_SEED ?? '8';
const PATTIES = { burger: 1, double: 2, fries: 0 };

const newKey = () => ({ 'idempotency-key': randomUUID() });
const total = (numbers) => numbers.reduce((a, b) => a + b, 0);
const pattiesIn = ({ lines }) => total(lines.map(({ item, quantity }) => PATTIES[item] * quantity));

async function everything(grill, list) {
  const items = [];
  for (let cursor = ''; cursor !== null;) {
    const page = await must(grill.admin.get(`${grill.path}/${list}?limit=200&cursor=${cursor}`));
    items.push(...page.items);
    cursor = page.nextCursor;
  }
  return items;
}

/** Leaves some orders open, so that counts meet their reservations. */
async function turn(grill, tablet, random) {
  const move = (kind, quantity) =>
    must(grill.admin.post(`${grill.path}/ingredients/patty/movements`, { kind, quantity }));
  if (random.chance(0.15)) return move('delivery', random.between(3, 12));
  if (random.chance(0.1))
    return move('count', Math.max(0, (await grill.stock()).onHand - random.between(0, 6)));

  const basket = { [random.pick(['burger', 'double'])]: random.between(1, 2), fries: 1 };
  const { status, body: order } = await grill.admin.post(
    `${grill.path}/orders`,
    purchase(basket),
    newKey(),
  );
  expect([201, 202, 409]).toContain(status);
  if (status !== 201) return;
  if (random.chance(0.4)) {
    const edit = random.chance(0.6)
      ? { add: [{ item: 'burger', quantity: 1 }], payments: [card('sandbox_ok')] }
      : { remove: [{ id: 'l1', quantity: 1 }] };
    expect(
      (await grill.admin.post(`/v1/orders/${order.id}/edits`, edit, newKey())).status,
    ).toBeLessThan(500);
  }
  if (random.chance(0.2)) await must(grill.admin.post(`/v1/orders/${order.id}/cancel`));
  else if (random.chance(0.5)) await tablet.signal(order, 'hand_over');
}

test(
  `${TURNS} turns of orders, edits, cancellations, counts and deliveries at once never oversell`,
  async () => {
    const grill = await restaurant({
      patties: 15,
      decideWithinSeconds: 2,
      acceptWithinSeconds: 3600,
    });
    const [tablet, random] = [await grill.tablet(), new Random(SEED)];

    await inParallel(
      Array.from({ length: TURNS }, (_, index) => random.fork(`${index}`)),
      8,
      (own) => turn(grill, tablet, own),
    );
    // What is still short falls to the guests' default. The rest is served.
    await eventually(async () => {
      const { available, reserved } = await grill.stock();
      expect(Math.min(reserved, -available)).toBeLessThanOrEqual(0);
    }, 90_000);
    const orders = await eventually(async () => {
      const orders = await everything(grill, 'orders');
      const open = orders.filter(({ settledAt }) => settledAt === null);
      for (const order of open) await tablet.signal(order, 'hand_over');
      expect(open).toHaveLength(0);
      return orders;
    }, 90_000);

    const ledger = (await everything(grill, 'ingredients/patty/movements')).reverse();
    const balance = { onHand: 0, reserved: 0, wasted: 0 };
    for (const { kind, change } of ledger) {
      for (const part of Object.keys(balance)) balance[part] += change[part];
      expect([kind, kind === 'reserve' && balance.reserved > balance.onHand]).toEqual([
        kind,
        false,
      ]);
    }
    const sold = orders.filter(({ status }) => status === 'COMPLETED');
    const sales = ledger.filter(({ kind }) => kind === 'sale');
    expect(await grill.stock()).toMatchObject({ ...balance, reserved: 0 });
    expect(-total(sales.map(({ change }) => change.onHand))).toBe(total(sold.map(pattiesIn)));
    expect(sold.length).toBeGreaterThan(TURNS / 10);
    expect(await grill.problems()).toEqual([]);
    if (process.env.STOCK_TURNS) {
      const count = (list, field) =>
        Object.fromEntries(
          [...new Set(list.map((each) => each[field]))].map((name) => [
            name,
            list.filter((each) => each[field] === name).length,
          ]),
        );
      process.stdout.write(
        `${JSON.stringify({ orders: count(orders, 'status'), ledger: count(ledger, 'kind'), balance })}\n`,
      );
    }
  },
  240_000 + TURNS * 1_000,
);
