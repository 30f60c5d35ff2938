import { randomUUID } from 'node:crypto';
import { sum } from '../../../domain/money.js';
import { inParallel } from '../../../simulator/in-parallel.js';
import { Random } from '../../../simulator/random.js';
import { must } from '../../support/http.js';
import { useRealMoney } from '../../support/real-money.js';
import { card, purchase } from '../../support/restaurant.js';
import { eventually } from '../../support/wait.js';

const ORDERS = Number(process.env.FAULTY_ORDERS ?? 40);
const AT_ONCE = 12;
const WITHIN_MS = 240_000 + ORDERS * 3_000;

const { world, restaurantOn } = useRealMoney();

const repeats = { 202: 0, 503: 0 };

/** Repeats a request while its outcome is unknown, as the API asks of every client. */
const finalAnswer = (send) =>
  eventually(async () => {
    const answer = await send();
    if (!(answer.status in repeats)) return answer;
    repeats[answer.status] += 1;
    throw new Error(`Still answered ${answer.status}`);
  }, WITHIN_MS);

/** Most are served. Some decline, split, are cancelled before or after the charge, or are refunded. */
async function play(grill, tablet, bank, random) {
  const token = () => (random.chance(0.05) ? bank.tokens.declined() : bank.tokens.ok());
  const payments = random.chance(0.2) ? [card(token(), 400), card(token())] : [card(token())];
  const body = purchase({ burger: random.between(1, 3) }, { payments });
  const key = { 'idempotency-key': randomUUID() };
  const { status, body: order } = await finalAnswer(() =>
    grill.admin.post(`${grill.path}/orders`, body, key),
  );
  expect([201, 402, 409]).toContain(status);
  if (status !== 201) return;

  const ending = random.pick(['cancel', 'cancel late', 'refund', ...Array(5).fill('serve')]);
  if (ending === 'cancel late') await tablet.signal(order, 'ready');
  if (ending.startsWith('cancel'))
    await must(finalAnswer(() => grill.admin.post(`/v1/orders/${order.id}/cancel`)));
  else await tablet.signal(order, 'hand_over');
  if (ending !== 'refund') return;
  await eventually(
    async () => expect((await grill.read(order)).settledAt).not.toBeNull(),
    WITHIN_MS,
  );
  await must(
    finalAnswer(() => grill.admin.post(`/v1/orders/${order.id}/refunds`, { amount: 700 }, key)),
  );
}

test.each(['stripe', 'square'])(
  `${ORDERS} orders with one call to %s in five going wrong end with its ledger equal to ours`,
  async (name) => {
    const [bank, random] = [world[name], new Random('7')];
    const grill = await restaurantOn(name, { patties: 3 * ORDERS });
    const tablet = await grill.tablet();
    bank.misbehave({ rate: 0.2, seed: 7, slowMs: 6_000 });

    await inParallel(
      Array.from({ length: ORDERS }, (_, index) => random.fork(`${index}`)),
      AT_ONCE,
      (own) => play(grill, tablet, bank, own),
    );

    const moved = (key, { captured, refunded }) =>
      captured > 0 ? [[key, { captured, refunded }]] : [];
    const orders = await eventually(async () => {
      const orders = await grill.everyOrder();
      expect(orders.filter(({ settledAt }) => settledAt === null).map(({ id }) => id)).toEqual([]);
      expect(bank.ledger().filter(({ status }) => status === 'held')).toEqual([]);
      const ours = orders.flatMap(({ id, tenders }) =>
        tenders.flatMap((tender) => moved(`${id}-${tender.id}`, tender)),
      );
      const theirs = bank.ledger().flatMap((payment) => moved(payment.key, payment));
      expect(theirs).toHaveLength(ours.length);
      expect(Object.fromEntries(theirs)).toEqual(Object.fromEntries(ours));
      return orders;
    }, 200_000);
    const faults = bank.faultCounts();
    bank.heal();

    const completed = orders.filter(({ status }) => status === 'COMPLETED');
    expect(completed.filter(({ totals, payment }) => payment.captured !== totals.total)).toEqual(
      [],
    );
    const kept = sum(bank.ledger().map(({ captured, refunded }) => captured - refunded));
    expect(kept).toBe(sum(completed.map(({ totals, payment }) => totals.total - payment.refunded)));
    expect(orders).toHaveLength(ORDERS);
    expect(completed.length).toBeGreaterThan(ORDERS / 3);
    expect(sum(Object.values(faults))).toBeGreaterThan(ORDERS / 5);
    expect(await grill.problems()).toEqual([]);
    if (process.env.FAULTY_ORDERS)
      process.stdout.write(
        `${name}: ${JSON.stringify({ completed: completed.length, rejected: orders.filter(({ status }) => status === 'REJECTED').length, kept, faults, repeats })}\n`,
      );
  },
  WITHIN_MS,
);
