// What a checkout asks of MongoDB and Temporal. A feature that it does not use must add nothing here.
import { randomUUID } from 'node:crypto';
import { checkOut } from '../../../application/orders/checkout.js';
import { admit } from '../../../application/admit.js';
import { checkoutLanes } from '../../../application/orders/run-checkout.js';
import { Tokens } from '../../../platform/tokens.js';
import { workflowIdOf } from '../../../workflows/contract.js';
import { CARD, MANAGER, shop } from '../../domain/fixtures.js';
import { useWorkflows } from '../harness.js';

const { world, restaurant } = useWorkflows({ uriOptions: '&monitorCommands=true' });

const BODY = {
  type: 'pickup',
  lines: [
    { item: 'burger', quantity: 2 },
    { item: 'fries', quantity: 1 },
  ],
  customer: { name: 'A guest' },
  payments: [CARD],
};

const ROUND_TRIPS = {
  pricing: [
    'find locations',
    'find idempotency_keys',
    'aggregate menu_versions',
    'find ingredients',
  ],
  claim: [
    'findAndModify order_numbers',
    'findAndModify idempotency_keys',
    'insert contacts',
    'insert orders',
    'insert outbox',
    'commit',
  ],
  reservation: [
    'find reservations',
    'find ingredients',
    'update reservations',
    'update ingredients',
    'insert stock_movements',
    'insert audit',
    'insert outbox',
    'update payments',
    'commit',
  ],
  card: ['findAndModify sandbox_payments', 'find payments'],
  // The second is for the address, which is looked up only where there is a mail server.
  confirmation: ['aggregate contacts', 'find contacts'],
  placement: [
    'find payments',
    'update payments',
    'insert audit',
    'update routings',
    'find orders',
    'update orders',
    'insert outbox',
    'update notifications',
    'commit',
  ],
  answer: ['find orders'],
};

async function checkOutAt(location: string) {
  const context = {
    store: world.store,
    temporal: world.env.client,
    tokens: new Tokens('a secret for tests'),
    checkoutLanes: checkoutLanes(),
    channels: {},
    site: { cardFields: {} },
  };
  const { granted } = await admit(checkOut, context, { principal: null, params: { location } });
  return checkOut.run({ ...granted, guestIp: null }, context, BODY, randomUUID());
}

async function mongoCommandsDuring(work: () => Promise<void>) {
  const commands = [];
  const note = ({ commandName, command }) =>
    commands.push({
      name:
        commandName === 'commitTransaction' ? 'commit' : `${commandName} ${command[commandName]}`,
      isCommit: command.writeConcern?.w === 'majority',
    });
  world.store.db.client.on('commandStarted', note);
  await work().finally(() => world.store.db.client.off('commandStarted', note));
  // A process reads the mail server's settings at most once in two seconds, for all its checkouts.
  return commands.filter(({ name }) => name !== 'find sender_accounts');
}

async function historyOf(orderId: string) {
  const { events } = await world.env.client.workflow
    .getHandle(workflowIdOf(orderId))
    .fetchHistory();
  const count = (kind) => events.filter((event) => event[`${kind}EventAttributes`]).length;
  return {
    tasks: count('workflowTaskCompleted'),
    localActivities: events.filter(
      (event) => event.markerRecordedEventAttributes?.markerName === 'core_local_activity',
    ).length,
    activities: count('activityTaskScheduled'),
    timers: count('timerStarted'),
    upserts: count('upsertWorkflowSearchAttributes'),
  };
}

test('a checkout is five commits, one workflow task and two local activities', async () => {
  const { id } = await restaurant();
  const dishes = ['burger', 'fries'].map((dish) => ({
    kind: 'dish',
    id: dish,
    value: shop().menu.entries.dish.get(dish),
  }));
  await world.store.menus.edit(id, {
    by: MANAGER,
    summary: 'Two dishes',
    changesFor: () => dishes,
  });
  await checkOutAt(id); // Fills the menu's cache.
  let order;

  const commands = await mongoCommandsDuring(async () => void (order = await checkOutAt(id)));

  expect(order).toMatchObject({ status: 'ORDER_PLACED', payment: { held: 2500 } });
  expect(commands.map(({ name }) => name)).toEqual(Object.values(ROUND_TRIPS).flat());
  expect(commands.filter(({ isCommit }) => isCommit)).toHaveLength(5);
  expect(await historyOf(order.id)).toEqual({
    tasks: 1,
    localActivities: 2,
    activities: 0,
    timers: 2,
    upserts: 1,
  });
});

test('a checkout that finds its stock gone undoes nothing', async () => {
  const order = await (await restaurant({ patties: 1 })).place({ promoCode: 'SAVE' });

  expect(await order.outcome()).toMatchObject({ status: 'REJECTED' });
  expect(await historyOf(order.id)).toEqual({
    tasks: 1,
    localActivities: 2,
    activities: 0,
    timers: 0,
    upserts: 1,
  });
});
