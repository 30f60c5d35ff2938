import { randomUUID } from 'node:crypto';
import { WithStartWorkflowOperation } from '@temporalio/client';
import { TestWorkflowEnvironment } from '@temporalio/testing';
import { DefaultLogger, Runtime, Worker } from '@temporalio/worker';
import { createActivities } from '../../activities/index.js';
import { tellShortOrders } from '../../activities/stock/shortages.js';
import { workAhead } from '../../application/kitchen/queue.js';
import { rejectionIn } from '../../application/orders/ask-order.js';
import { draftOrder } from '../../domain/orders/checkout/draft-order.js';
import { cardTokensOf } from '../../domain/orders/checkout/tenders.js';
import { sum } from '../../domain/money.js';
import { draftLoad } from '../../domain/value-accounts/load.js';
import { Links } from '../../providers/notifications/links.js';
import { answerAsBank, SandboxProvider } from '../../providers/payments/sandbox.js';
import { answerAsGuest } from '../../providers/payments/sandbox-readers.js';
import { Printers } from '../../providers/kitchen/escpos.js';
import { reconcile } from '../../application/books/reconciliation.js';
import { ensureSearchAttributes } from '../../workers/namespace.js';
import {
  cancelOrder,
  editOrder,
  flagOrder,
  KITCHEN_SIGNALS,
  ORDER_WORKFLOW,
  payOrder,
  placeOrder,
  RECOVERY_WORKFLOW,
  startOptionsFor,
} from '../../workflows/contract.js';
import { CHECK_UPDATES, CHECK_WORKFLOW } from '../../workflows/tables/contract.js';
import { TASK_QUEUES } from '../../workflows/version-contract.js';
import { CARD, COOK, editOf, GUEST, MANAGER, promotion, shop } from '../domain/fixtures.js';
import { emptyCheck, roundOf } from '../domain/tables/tables.js';
import { openOwnStore } from '../support/servers/servers.js';
import { eventually } from '../support/wait.js';
import { RULES_VERSIONS } from '../../domain/versions/rules.js';

export const BUNDLE = { codePath: `${__dirname}/../../dist/workflow-bundle.js` };

const ONE_USE_CODE = promotion({ discount: { amountOff: 0 }, maxUses: 1 });

type Fault = (effect: () => Promise<unknown>, ...args: unknown[]) => Promise<unknown>;

/**
 * The bundle that ships, on a Temporal whose time can be skipped, with the real activities over a
 * real MongoDB. A test can put a fault around any activity.
 */
export function useWorkflows({ uriOptions = '', ...workerOptions } = {}) {
  const world = {
    env: null,
    store: null,
    provider: null,
    activities: null,
    faults: new Map<string, Fault>(),
    mail: [],
    /** A test can fill these in. */
    doorDash: {},
    webhooks: {},
  };
  let workers, running;

  beforeAll(async () => {
    Runtime.install({
      logger: new DefaultLogger('ERROR'),
      telemetryOptions: { logging: { filter: { core: 'ERROR', other: 'ERROR' } } },
    });
    const executable = { type: 'existing-path', path: process.env.TEST_TIME_SKIPPING_SERVER };
    world.env = await TestWorkflowEnvironment.createTimeSkipping({ server: { executable } });
    world.store = await openOwnStore(uriOptions);
    world.provider = new SandboxProvider(world.store.sandboxLedger);
    await ensureSearchAttributes(world.env.client);

    // Like a mail program, it shows a message once however often that id arrives.
    const send = async (mail) => {
      if (!world.mail.some(({ id }) => id === mail.id)) world.mail.push(mail);
      return { status: 'sent' };
    };
    world.activities = createActivities({
      store: world.store,
      providers: { sandbox: world.provider },
      mailer: { send },
      texter: null,
      pusher: null,
      links: new Links('https://order.example.com', 'a secret for tests'),
      doorDash: world.doorDash,
      webhooks: world.webhooks,
      printers: new Printers(),
      temporal: world.env.client,
    });
    await startWorker();
  });

  async function startWorker() {
    const faulty = Object.entries(world.activities).map(([name, activity]) => [
      name,
      (...args) =>
        (world.faults.get(name) ?? ((effect) => effect()))(() => activity(...args), ...args),
    ]);
    const options = {
      connection: world.env.nativeConnection,
      workflowBundle: BUNDLE,
      activities: Object.fromEntries(faulty),
      ...workerOptions,
    };
    workers = await Promise.all(
      TASK_QUEUES.map((taskQueue) => Worker.create({ ...options, taskQueue })),
    );
    running = Promise.all(workers.map((worker) => worker.run()));
  }

  async function stopWorker() {
    for (const worker of workers) worker.shutdown();
    await running;
  }

  beforeEach(() => {
    world.faults.clear();
    world.mail.length = 0;
  });

  afterAll(async () => {
    await stopWorker();
    await Promise.all([world.env.teardown(), world.store.db.close()]);
  });

  return {
    world,
    restaurant: (options?) => restaurant(world, options),
    restartWorker: (meanwhile?) => stopWorker().then(meanwhile).then(startWorker),
    skipTo: async (at: number) => world.env.sleep(at - (await world.env.currentTimeMs())),
  };
}

async function restaurant({ env, store, provider }, { patties = 10, ...settings } = {}) {
  const id = randomUUID();
  const at = shop({ id, promotion: ONE_USE_CODE, ...settings });
  await store.promotions.save(id, ONE_USE_CODE, MANAGER);
  await store.locations.save(at.location, MANAGER);
  const move = (ingredient, kind, quantity) =>
    store.stockMovements.move({ locationId: id, id: ingredient, by: MANAGER }, { kind, quantity });
  for (const [ingredient, quantity] of Object.entries({ patty: patties, bun: 100, potato: 5000 })) {
    await store.ingredients.describe(
      id,
      { id: ingredient, name: ingredient, unit: 'each' },
      MANAGER,
    );
    await move(ingredient, 'delivery', quantity);
  }
  const days = new Set<string>();

  /** Two burgers and fries for 25.00, stored as the API stores a checkout. */
  async function claim({
    payments = [CARD],
    ageMs = 0,
    rulesVersion = RULES_VERSIONS.order,
    ...basket
  } = {}) {
    const lines = [
      { item: 'burger', quantity: 2 },
      { item: 'fries', quantity: 1 },
    ];
    const now = (await env.currentTimeMs()) - ageMs;
    const draft = draftOrder(
      randomUUID(),
      { ...at, now, work: await workAhead(store, at.location, false) },
      { type: 'pickup', lines, payments, ...basket },
      { by: GUEST, correlationId: 'test' },
    );
    await store.checkouts.open(
      { ...draft, rulesVersion },
      { name: 'A guest', email: 'guest@example.com' },
      'fingerprint',
    );
    days.add(draft.day);
    return { order: await store.orders.get(draft.id), cardTokens: cardTokensOf(payments) };
  }

  function handleOf({ order }) {
    const workflow = env.client.workflow.getHandle(startOptionsFor(order).workflowId);
    const read = () => store.orders.get(order.id);
    /** Gives the status, or the refusal. */
    const ask = (update, request) =>
      workflow
        .executeUpdate(update, { args: [request] })
        .catch((error) => rejectionIn(error) ?? Promise.reject(error));
    return {
      id: order.id,
      workflow,
      read,
      becomes: (shape) => eventually(async () => expect(await read()).toMatchObject(shape)),
      signal: (action, target = {}) =>
        workflow.signal(KITCHEN_SIGNALS[action], {
          key: randomUUID(),
          action,
          by: COOK,
          ...target,
        }),
      ask,
      cancel: (by = MANAGER) => ask(cancelOrder, { by, reason: 'Plans changed.' }),
      edit: (wish) => ask(editOrder, editOf(wish)),
      pay: (payment, key = randomUUID()) =>
        ask(payOrder, { key, fingerprint: key, by: MANAGER, payment }),
      flag: (flags) => ask(flagOrder, flags),
      /** Time skips while this is awaited. */
      outcome: () => workflow.result(),
      bankSays: (isApproved, tenderId = 'p1') =>
        answerAsBank(store.sandboxLedger, { key: `${order.id}-${tenderId}` }, isApproved),
      /** Waits until the reader shows the payment. */
      async tapCard(tenderId, { answer = 'approve', tip = 0 } = {}) {
        const key = `${order.id}-${tenderId}`;
        const { amount } = await eventually(
          async () => (await store.sandboxLedger.find(key)) ?? alwaysFail(),
        );
        await answerAsGuest(store.sandboxLedger, { key, amount: amount + tip }, answer);
      },
      atProvider: (tenderId = 'p1') => provider.find({ key: `${order.id}-${tenderId}` }),
    };
  }

  async function startCheck(check) {
    await env.client.workflow.start(CHECK_WORKFLOW, { ...startOptionsFor(check), args: [check] });
    const handle = handleOf({ order: check });
    const change = (asked, key = randomUUID()) =>
      handle.ask(CHECK_UPDATES[asked.kind], { key, fingerprint: key, by: MANAGER, change: asked });
    return {
      ...handle,
      change,
      /** Gives a handle for each of the round's orders. */
      async order(...lines) {
        const now = await env.currentTimeMs();
        const round = roundOf(check, { ...at, now }, lines, randomUUID());
        await change(round);
        const orders = round.orders.map((order) => handleOf({ order }));
        for (const order of orders) await order.workflow.executeUpdate(placeOrder);
        return orders;
      },
    };
  }

  return {
    id,
    claim,
    startCheck,
    async seat(tableId = 't1') {
      const table = { id: tableId, name: tableId };
      await store.tables.save(id, table, MANAGER);
      const check = emptyCheck(randomUUID(), { ...at, now: await env.currentTimeMs() }, { table });
      days.add(check.day);
      return startCheck((await store.checks.open(check, 'fingerprint')).order);
    },
    async recover(order) {
      await env.client.workflow.start(RECOVERY_WORKFLOW, {
        ...startOptionsFor(order),
        args: [order],
      });
      return handleOf({ order });
    },
    /** Starts the workflow, and does not wait for the checkout's answer. */
    async start(checkout) {
      await env.client.workflow.start(ORDER_WORKFLOW, {
        ...startOptionsFor(checkout.order),
        args: [checkout],
      });
      return handleOf(checkout);
    },
    async place(options?) {
      const checkout = await claim(options);
      const start = {
        ...startOptionsFor(checkout.order),
        args: [checkout],
        workflowIdConflictPolicy: 'USE_EXISTING',
      };
      await env.client.workflow.executeUpdateWithStart(placeOrder, {
        startWorkflowOperation: new WithStartWorkflowOperation(ORDER_WORKFLOW, start),
      });
      return handleOf(checkout);
    },
    /** Pairs a reader, and gives a payment at it as the API passes one on. */
    async reader() {
      const found = { id: 'front', device: 'front', asksForTip: true };
      await store.readers.save(
        { ...found, locationId: id, name: 'Front', provider: 'sandbox', screen: null },
        MANAGER,
      );
      return { method: 'reader', reader: found.id, found };
    },
    /** Issues a badge, and starts the order that loads it by card. */
    async loadBadge(amount) {
      const details = {
        organisation: 'default',
        locationId: id,
        currency: at.location.currency,
        kind: 'prepaid',
        terms: { creditLimit: 0 },
      };
      const { account } = await store.valueAccounts.issue(details, undefined, MANAGER);
      const valueAccount = { id: account.id, kind: account.kind, codeEnd: account.codeEnd };
      const now = await env.currentTimeMs();
      const draft = draftLoad(
        randomUUID(),
        { ...at, now },
        { account: valueAccount, amount, payments: [CARD] },
        { by: GUEST, correlationId: 'test' },
      );
      const { order } = await store.checkouts.open(draft, null, 'fingerprint');
      days.add(order.day);
      return {
        load: await this.start({ order, cardTokens: cardTokensOf([CARD]) }),
        payment: { method: 'value_account', code: '', valueAccount },
        read: () => store.valueAccounts.get(account.id),
      };
    },
    codeUses: async () => (await store.promotions.get(id, ONE_USE_CODE.code)).uses,
    patties: () => store.ingredients.get(id, 'patty'),
    deliver: (quantity) => move('patty', 'delivery', quantity),
    move,
    /** What the consumer does when it hears of a change of stock. */
    hearOfStock: () => tellShortOrders(store, env.client, id),
    /** All its slots together. */
    async booked() {
      const loads = [...(await store.slots.loadsAt(at.location, 0)).values()];
      return {
        orders: sum(loads.map(({ orders }) => orders)),
        items: sum(loads.map(({ items }) => items)),
      };
    },
    cases: async (status = 'open') =>
      (await store.cases.list(id, status, { limit: 10 })).items.map(({ kind }) => kind).sort(),
    notifications: async () => (await store.notifications.list(id, { limit: 10 })).items.reverse(),
    async problems() {
      // The provider's clock does not skip, so its whole ledger is read.
      const ledger = () => provider.list({ locationId: id }, 0, Number.MAX_SAFE_INTEGER);
      const results = await Promise.all(
        [...days].map((day) => reconcile(store, at.location, day, ledger)),
      );
      return results.flatMap(({ problems }) => problems);
    },
  };
}

export const alwaysFail: Fault = () => Promise.reject(new Error('A test says that this is down'));
