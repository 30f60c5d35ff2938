import { setTimeout as delay } from 'node:timers/promises';
import { sum } from '../../../domain/money.js';
import { Random } from '../../../simulator/random.js';
import { pidsIn } from '../../cli/local/machine.js';
import { attempt, pairReader } from '../../support/readers.js';
import { useRealMoney } from '../../support/real-money.js';
import { purchase } from '../../support/restaurant.js';
import { CASH } from '../../support/till.js';
import { eventually } from '../../support/wait.js';

/** At each provider. */
const PAYMENTS = Number(process.env.READER_PAYMENTS ?? 30);
const READERS = Math.ceil(PAYMENTS / 25) + 3;
const TILLS_AT_A_READER = 2;
/** Each kill stalls every payment for some 15 seconds. */
const KILL_EVERY_MS = 25_000 + PAYMENTS * 100;
const WITHIN_MS = 300_000 + PAYMENTS * 2_000;

const { world, restaurantOn } = useRealMoney();

/** Guests answer whatever a reader shows: most pay, some tip, and some are declined or give up. */
async function standAt(terminal, device, random, isOver) {
  while (!isOver()) {
    await delay(random.between(100, 900));
    if (!terminal.shownOn(device)) continue;
    if (random.chance(0.05)) terminal.pressCancel(device);
    else {
      const bankAnswers = terminal.insertCard(device);
      await delay(random.between(0, 800));
      bankAnswers({ isApproved: random.chance(0.9), tip: random.pick([0, 0, 150]) });
    }
  }
}

/** One payment at a reader, from a kiosk's checkout or at the counter, where some are overtaken. */
async function sell(place, reader, random, outcomes) {
  const decided = (path, body) => attempt(place.admin, path, body, WITHIN_MS).decided();
  const isKiosk = random.chance(0.3);
  const payments = [isKiosk ? reader.payment : { ...CASH, later: true }];
  let answer = await decided(
    `${place.path}/orders`,
    purchase({ water: random.between(1, 3) }, { payments }),
  );
  if (!isKiosk) {
    const path = `/v1/orders/${answer.body.id}/payments`;
    const paying = attempt(place.admin, path, reader.payment, WITHIN_MS);
    await paying.ask();
    const twist = random.pick(['cancel', 'cash', ...Array(8).fill(null)]);
    if (twist) {
      await delay(random.between(0, 2_500));
      await (twist === 'cash' ? decided(path, CASH) : decided(`${path}/cancel`, {}));
    }
    answer = await paying.decided();
    if (answer.status !== 200) await decided(path, CASH);
  }
  const outcome = answer.status < 300 ? 'paid' : answer.body.code;
  outcomes[outcome] = (outcomes[outcome] ?? 0) + 1;
}

async function run(name) {
  const [bank, random, outcomes] = [world[name], new Random(name), {}];
  const place = await restaurantOn(name, {
    dishes: { water: { name: 'Water', price: 200, needsKitchen: false } },
  });
  const readers = [];
  while (readers.length < READERS)
    readers.push(await pairReader(place, bank, { asksForTip: true }));
  await place.list('readers');
  bank.misbehave({ rate: 0.2, seed: 7, slowMs: 6_000 });

  let [begun, isOver] = [0, false];
  const guests = readers.map(({ device }, index) =>
    standAt(bank.terminal, device, random.fork(`guest ${index}`), () => isOver),
  );
  const till = async (reader) => {
    while (begun < PAYMENTS) await sell(place, reader, random.fork(`${begun++}`), outcomes);
  };
  try {
    await Promise.all(
      readers.flatMap((reader) => Array.from({ length: TILLS_AT_A_READER }, () => till(reader))),
    );
  } finally {
    isOver = true;
    await Promise.all(guests);
  }
  return { name, bank, place, outcomes };
}

async function audit({ name, bank, place, outcomes }) {
  const orders = await eventually(async () => {
    const orders = await place.everyOrder();
    expect(orders.filter(({ settledAt }) => settledAt === null).map(({ id }) => id)).toEqual([]);
    expect(
      bank.ledger().filter(({ status }) => ['held', 'action_needed'].includes(status)),
    ).toEqual([]);
    return orders;
  }, 200_000);
  const faults = sum(Object.values(bank.faultCounts()));
  bank.heal();

  const ours = orders.flatMap(({ id, tenders }) =>
    tenders.flatMap((each) =>
      each.method === 'reader' && each.captured > 0 ? [[`${id}-${each.id}`, each.captured]] : [],
    ),
  );
  const theirs = bank
    .ledger()
    .flatMap(({ key, captured, refunded }) => (captured > 0 ? [[key, captured - refunded]] : []));
  expect(theirs.sort()).toEqual(ours.sort());
  expect(ours).toHaveLength(outcomes.paid);
  expect(
    orders.filter(
      ({ status, totals, payment }) => status === 'COMPLETED' && payment.captured !== totals.total,
    ),
  ).toEqual([]);
  expect(await place.problems()).toEqual([]);
  expect(sum(Object.values(outcomes))).toBe(PAYMENTS);
  expect(outcomes.paid).toBeGreaterThan(PAYMENTS / 3);
  expect(faults).toBeGreaterThan(PAYMENTS / 5);
  const voided = bank.ledger().filter(({ status }) => status === 'voided').length;
  return {
    name,
    outcomes,
    voided,
    faults,
    calls: bank.calls().length,
    clashes: bank.terminal.clashes(),
  };
}

test(
  `${PAYMENTS} reader payments at each provider, with one call in five going wrong and the worker killed, end with equal ledgers`,
  async () => {
    let [kills, timer] = [0, undefined];
    const killSoon = (inMs) =>
      (timer = setTimeout(async () => {
        killSoon(KILL_EVERY_MS);
        const { worker } = await pidsIn(world.hotpass.dataDir);
        if (worker) kills += Number(process.kill(worker, 'SIGKILL'));
      }, inMs));
    killSoon(10_000);

    const runs = await Promise.all(['stripe', 'square'].map(run)).finally(() =>
      clearTimeout(timer),
    );

    const audits = await Promise.all(runs.map(audit));
    expect(kills).toBeGreaterThan(0);
    expect(audits.map(({ clashes }) => clashes)).toEqual([0, 0]);
    if (process.env.READER_PAYMENTS) process.stdout.write(`${JSON.stringify({ kills, audits })}\n`);
  },
  WITHIN_MS + 200_000,
);
