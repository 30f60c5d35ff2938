import { DAY, HOUR, MINUTE } from '../../../domain/time.js';
import { CARD, CASH, MANAGER } from '../../domain/fixtures.js';
import { line } from '../../domain/tables/tables.js';
import { eventually, gate } from '../../support/wait.js';
import { useWorkflows } from '../harness.js';

const { world, restaurant, skipTo } = useWorkflows();

test('two rounds of one course are fired to finish together', async () => {
  const grill = await restaurant();
  const table = await grill.seat();
  const [burger] = await table.order(line('burger', { course: 2 }));
  const [fries] = await table.order(line('fries', { course: 2 }));
  // Far longer than the kitchen has to accept an order.
  await world.env.sleep(40 * MINUTE);

  await table.change({ kind: 'fire', course: 2 });

  await burger.becomes({ tickets: [{ status: 'new' }] });
  await fries.becomes({ round: { heldUntil: null }, tickets: [{ status: 'held' }] });
  await burger.signal('start');
  const [slow, quick] = [await burger.read(), await fries.read()];
  expect(Math.abs(slow.promisedAt - quick.promisedAt)).toBeLessThan(MINUTE);
  await skipTo(quick.tickets[0].fireAt + MINUTE);
  await fries.becomes({ status: 'ORDER_PLACED', tickets: [{ status: 'new' }] });
  for (const round of [burger, fries]) await round.signal('hand_over');
  await table.pay(CASH);
  await table.change({ kind: 'close' });
});

test('a check that is left open becomes a case, loses the course that nobody fired, and is written off in the end', async () => {
  const grill = await restaurant();
  const [table, paid] = [await grill.seat('t1'), await grill.seat('t2')];
  const [starter, main] = await table.order(line('fries'), line('burger', { course: 2 }));
  const [snack] = await paid.order(line('fries'));
  for (const round of [starter, snack]) await round.signal('hand_over');
  await table.pay({ ...CARD, amount: 200 });
  await paid.pay(CARD);
  const { createdAt } = await table.read();

  await skipTo(createdAt + 7 * HOUR);
  await paid.becomes({ status: 'COMPLETED', tenders: [{}, { captured: 500 }] });
  await eventually(async () => expect(await grill.cases()).toEqual(['check_left_open']));
  await skipTo(createdAt + DAY);
  await main.becomes({ status: 'CANCELLED' });
  await table.becomes({ totals: { total: 500 } });

  expect(await table.outcome()).toMatchObject({ status: 'COMPLETED' });
  expect(await table.atProvider('e2-p1')).toMatchObject({ captured: 200 });
  expect((await table.read()).exceptions.at(-1)).toMatchObject({ kind: 'walk_out', amount: 300 });
  expect(await grill.cases()).toEqual(['check_left_open']);
  expect(await grill.problems()).toEqual([]);
});

test('a check whose workflow is terminated in the middle of a move goes on from its stored state', async () => {
  const grill = await restaurant();
  const [from, to] = [await grill.seat('t1'), await grill.seat('t2')];
  const [round] = await from.order(line('burger', { quantity: 2 }));
  await round.signal('hand_over');
  const given = gate();
  world.faults.set('giveDishes', async (effect) => {
    await effect();
    given.resolve();
    throw new Error('The answer was lost');
  });
  const move = { kind: 'give', toCheck: to.id, lines: [{ id: 'l1', quantity: 1 }] };
  from.change(move, 'the-move').catch(() => 'Its workflow is about to be terminated');
  await given.promise;
  await from.workflow.terminate();
  world.faults.clear();

  const resumed = await grill.startCheck(await from.read());

  expect(await resumed.change(move, 'the-move')).toBe('ORDER_PLACED');
  for (const check of [resumed, to]) {
    await check.becomes({ totals: { total: 1000 } });
    await check.pay(CARD);
    await check.change({ kind: 'close' });
    await check.outcome();
  }
  expect(await grill.problems()).toEqual([]);
});

const ACTIVITIES = [
  'reserveRound',
  'takeTable',
  'giveDishes',
  'tellChecks',
  'readRounds',
  'refundLostDishes',
];

test.each(['before', 'after'])(
  "an evening ends the same when each of a check's activities fails %s its effect",
  async (when) => {
    const failed = new Set();
    for (const name of ACTIVITIES)
      world.faults.set(name, async (effect) => {
        if (failed.has(name)) return effect();
        failed.add(name);
        if (when === 'after') await effect();
        throw new Error('A test says that this failed');
      });
    const grill = await restaurant();
    const [first, second] = [await grill.seat('t1'), await grill.seat('t2')];
    await world.store.tables.save(grill.id, { id: 't3', name: '3' }, MANAGER);

    const [starter, main] = await first.order(
      line('fries'),
      line('burger', { quantity: 2, course: 2 }),
    );
    await second.change({ kind: 'table', tableId: 't3', name: '3' });
    await first.change({ kind: 'give', toCheck: second.id });
    await starter.signal('refuse');
    await second.becomes({ totals: { total: 2000 } });
    await second.pay(CARD);
    await second.change({ kind: 'close' });
    await main.becomes({ table: '3', tickets: [{ status: 'new' }] });
    await main.signal('hand_over');
    for (const each of [first, second, starter, main]) await each.outcome();

    expect([...failed].sort()).toEqual(ACTIVITIES.toSorted());
    expect(await second.read()).toMatchObject({ status: 'COMPLETED', lines: [{ quantity: 2 }] });
    expect(await grill.patties()).toMatchObject({ onHand: 8, reserved: 0, wasted: 0 });
    expect(await grill.problems()).toEqual([]);
  },
);
