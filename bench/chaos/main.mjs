// Drives orders through a Hotpass of its own while its parts fail, and then audits the five promises.
import { randomUUID } from 'node:crypto';
import { cp, writeFile } from 'node:fs/promises';
import { setTimeout as delay } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { program } from 'commander';
import { inParallel } from '../../dist/simulator/in-parallel.js';
import { Random } from '../../dist/simulator/random.js';
import { hardware, withStripe } from '../support.mjs';
import { audit } from './audit.mjs';
import { issueBadges, topUp } from './badges.mjs';
import { Http, Tablet } from './clients.mjs';
import { FAULTS, planFaults } from './faults.mjs';
import { FLOAT, L, OPENING_STOCK, openRestaurant, TRUFFLE_DELIVERY } from './menu.mjs';
import { PlayedOrder, playOrder } from './stories.mjs';
import { playTable } from './tables.mjs';

const ORDERS_AT_ONCE = 24;
/** Of the run's orders, one in so many is a table's check. */
const TABLE_EVERY = 14;
/** And as many, in between, are top-ups of a badge. */
const TOP_UP_AT = 6;

const options = program
  .name('npm run chaos --')
  .option('--seed <text>', 'repeats the choices of a run, though not its timing', '1')
  .option('--orders <count>', 'how many checkouts', Number, 2000)
  .option('--faults <count>', 'how many faults, spread over them', Number, 100)
  .option('--heal-seconds <count>', 'how long everything may take to come right', Number, 300)
  .option('--broken', 'break the compensations, to see the audit fail')
  .option('--keep <folder>', 'keep the logs and what the auditor saw')
  .parse()
  .opts();

const roleScript = options.broken && fileURLToPath(new URL('broken-hotpass.mjs', import.meta.url));
const result = await withStripe(run, { roleScript });
console.log(JSON.stringify(result, null, 2));
process.exitCode = result.violations.length > 0 || result.serverErrors.length > 0 ? 1 : 0;

async function run(hotpass) {
  await openRestaurant(hotpass.api);
  const world = { ...hotpass, http: new Http(hotpass), tablet: new Tablet(hotpass) };
  await hotpass.api.put(`${L}/drawers/till`, { name: 'Till' });
  world.badges = await issueBadges(hotpass.api);
  const opening = await world.http.post(`${L}/drawers/till/shifts`, { float: FLOAT }, randomUUID());
  world.shift = `${L}/shifts/${opening.body.id}`;
  const [began, seen] = [Date.now(), { records: [], deliveries: [], faults: [] }];
  try {
    await drive(world, seen);
    const evidence = await healAndAudit(world, seen, began);
    return summaryOf(evidence, world.http.tries, began);
  } finally {
    world.tablet.socket.close();
    if (options.keep) await cp(`${hotpass.dataDir}/logs`, options.keep, { recursive: true });
  }
}

async function drive(world, { records, deliveries, faults }) {
  const random = new Random(options.seed);
  const planned = planFaults(options.faults, random.fork('faults'));
  const underWay = [];
  const deliver = (ingredient, quantity) => {
    deliveries.push({ ingredient, quantity, at: Date.now() });
    return world.http.post(`${L}/ingredients/${ingredient}/movements`, {
      kind: 'delivery',
      quantity,
    });
  };
  async function inflict({ name, ms, seed }) {
    const fault = { name, began: Date.now() };
    faults.push(fault);
    console.error(`After ${records.length} orders: ${name}`);
    await FAULTS[name](world, ms, seed);
    fault.ended = Date.now();
  }

  for (const [ingredient, quantity] of Object.entries(OPENING_STOCK))
    await deliver(ingredient, quantity);
  try {
    await inParallel(Array(options.orders).keys(), ORDERS_AT_ONCE, async (n) => {
      while (faults.length < Math.floor(((n + 1) * options.faults) / options.orders))
        underWay.push(inflict(planned[faults.length]));
      if (n > 0 && n % TRUFFLE_DELIVERY.everyOrders === 0)
        await deliver('truffle', TRUFFLE_DELIVERY.quantity);
      const own = random.fork(`order ${n}`);
      const isTable = n % TABLE_EVERY === TABLE_EVERY - 1;
      if (isTable) records.push(...(await playTable(world, own, `t${n}`)));
      else if (n % TABLE_EVERY === TOP_UP_AT)
        records.push(await topUp(new PlayedOrder(world, own), own.pick(world.badges)));
      else records.push(await playOrder(world, own));
    });
  } finally {
    await Promise.all(underWay);
  }
}

/** Some repairs wait for a deadline or the sweep, so the audit is repeated until its time is up. */
async function healAndAudit(world, seen, began) {
  for (const deadline = Date.now() + options.healSeconds * 1000; ; await delay(3000)) {
    const evidence = { ...seen, ...(await gather(world, seen.records, began)) };
    const violations = audit(evidence);
    if (violations.length > 0 && Date.now() < deadline) continue;
    if (options.keep) {
      await cp(`${world.dataDir}/logs`, options.keep, { recursive: true });
      const { tries } = world.http;
      await writeFile(`${options.keep}/evidence.json`, JSON.stringify({ ...evidence, tries }));
    }
    return { ...evidence, violations };
  }
}

async function gather({ http, stripe, tablet, shift, badges }, records, began) {
  const read = async (path) => (await http.get(path)).body;
  const isFinal = ({ final, finalRefunds }) =>
    final?.settledAt &&
    final.cashDue === 0 &&
    finalRefunds.every(({ status }) => status !== 'pending');
  const open = records.filter((record) => record.id && !isFinal(record));
  await inParallel(open, 8, async (record) => {
    const path = `/v1/orders/${record.id}`;
    record.finalRefunds = record.refunds.length > 0 ? (await read(`${path}/refunds`)).items : [];
    record.final = await read(path);
    // As a cashier would, whose till lists what is owed.
    if (record.final.cashDue < 0)
      await http.post(`${path}/payments`, { method: 'cash' }, randomUUID());
  });
  const [from, to] = [began, Date.now()].map((at) => new Date(at).toISOString().slice(0, 10));
  const stock = {};
  for (const id of Object.keys(OPENING_STOCK)) stock[id] = await read(`${L}/ingredients/${id}`);
  const journal = [];
  for (let cursor = ''; cursor !== null;) {
    const page = await read(`${L}/journal?from=${from}&to=${to}&limit=200&cursor=${cursor}`);
    journal.push(...page.items);
    cursor = page.nextCursor;
  }
  return {
    stock,
    journal,
    badges: await Promise.all(badges.map(({ id }) => read(`/v1/value-accounts/${id}`))),
    drawer: (await read(shift)).figures.expected,
    report: await read(`${L}/reports/sales?from=${from}&to=${to}`),
    closings: await Promise.all(
      [...new Set([from, to])].map((day) => read(`${L}/reconciliation?day=${day}`)),
    ),
    ledger: stripe.ledger(),
    shown: tablet.shown,
  };
}

function summaryOf({ records, faults, violations }, tries, began) {
  const tally = (names) =>
    Object.fromEntries(
      [...new Set(names)]
        .sort()
        .map((name) => [name, names.filter((each) => each === name).length]),
    );
  const frozen = faults.filter(({ name }) => name === 'freeze api');
  const withApiUp = tries.filter(
    (each) => !frozen.some(({ began, ended }) => began < each.ended && each.began < ended),
  );
  return {
    seed: options.seed,
    hardware,
    seconds: Math.round((Date.now() - began) / 1000),
    outcomes: tally(
      records.map(
        ({ final, answers, isCheck, checkId, loads, badge }) =>
          `${isCheck ? 'check ' : checkId ? 'round ' : loads ? 'top-up ' : badge ? 'badge ' : ''}${final?.status ?? answers[0].body.code}`,
      ),
    ),
    refunds: tally(
      records.flatMap(({ finalRefunds = [] }) => finalRefunds.map(({ status }) => status)),
    ),
    faults: tally(faults.map(({ name }) => name)),
    answers: tally(tries.map(({ status }) => `${status || 'none'}`)),
    slowestAnswerMs: withApiUp.reduce((most, each) => Math.max(most, each.ended - each.began), 0),
    serverErrors: tries.filter(({ status }) => status === 500).slice(0, 20),
    violations: violations.slice(0, 50),
  };
}
