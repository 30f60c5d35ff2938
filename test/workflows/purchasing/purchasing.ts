import { randomUUID } from 'node:crypto';
import { cancel, closeShort, markSent } from '../../../domain/purchasing/decide.js';
import { progressOf } from '../../../domain/purchasing/progress.js';
import {
  approvePurchase,
  createPurchase,
  receiveGoods,
} from '../../../application/purchasing/purchasing.js';
import { TASK_QUEUE } from '../../../workflows/contract.js';
import { purchaseStartOptions, RESTOCK_WORKFLOW } from '../../../workflows/purchasing/contract.js';
import { MANAGER, shop } from '../../domain/fixtures.js';
import { supplier } from '../../domain/purchasing/fixtures.js';
import { eventually } from '../../support/wait.js';

/** A location that has run out of patties, and so needs four boxes for 48.00. */
export async function shortOfPatties(world, terms = {}) {
  const { env, store, activities } = world;
  const id = randomUUID();
  const { location } = shop({ id });
  await store.locations.save(location, MANAGER);
  await store.ingredients.describe(
    id,
    { id: 'patty', name: 'Patty', unit: 'each', lowAt: 20 },
    MANAGER,
  );
  await store.suppliers.save(id, supplier(terms), { by: MANAGER, mayApprove: true });

  const occasion = async () => ({ location, by: MANAGER, now: await env.currentTimeMs() });
  const orders = async () =>
    (await store.purchaseOrders.list(id, { status: [] }, { limit: 10 })).items;
  const cases = async (status = 'open') =>
    (await store.cases.list(id, status, { limit: 10 })).items.map(({ kind }) => kind).sort();

  function handleOf(order) {
    const workflow = env.client.workflow.getHandle(purchaseStartOptions(order).workflowId);
    const read = () => store.purchaseOrders.existing(order);
    const change = (decide) => async () => {
      const at = await occasion();
      return store.purchaseOrders.change(order, MANAGER, (before) => decide(before, at));
    };
    /** Each changes MongoDB alone, as when the API dies before it can signal. */
    const quietly = {
      approve: async () => approvePurchase(store, order, undefined, await occasion()),
      markSent: change(markSent),
      cancel: change((before, at) => cancel(before, null, at)),
      close: change((before, at) => closeShort(before, null, at)),
      receive: (packs?) =>
        receiveGoods(store, order, {
          id: randomUUID(),
          by: MANAGER,
          at: Date.now(),
          fingerprint: '',
          lines: packs && [{ ingredient: 'patty', packs }],
        }),
    };
    const told = Object.entries(quietly).map(([name, act]) => [
      name,
      (...args) => act(...args).then(() => activities.resumePurchases(id)),
    ]);
    return {
      ...Object.fromEntries(told),
      quietly,
      workflow,
      read,
      becomes: (shape) => eventually(async () => expect(await read()).toMatchObject(shape)),
      deadline: async (name) => progressOf(await read()).deadlines[name],
      /** Time skips while this is awaited. */
      outcome: () => workflow.result(),
      mails: () =>
        world.mail
          .filter((mail) => mail.to === supplier().email && mail.id.startsWith(order.id))
          .map((mail) => mail.id.slice(order.id.length + 1)),
    };
  }

  /** Does not await the workflow's result, during which time could skip past the order's deadlines. */
  async function restock() {
    const options = { workflowId: randomUUID(), taskQueue: TASK_QUEUE, args: [id] };
    const workflow = await env.client.workflow.start(RESTOCK_WORKFLOW, options);
    await eventually(async () => expect((await workflow.describe()).status.name).toBe('COMPLETED'));
    return handleOf((await orders())[0]);
  }

  return {
    id,
    orders,
    cases,
    restock,
    async draftByHand() {
      const wish = { id: randomUUID(), supplier: 'butcher', note: null, fingerprint: '' };
      const lines = [{ ingredient: 'patty', packs: 4 }];
      const order = await createPurchase(store, { ...wish, lines }, await occasion());
      await activities.resumePurchases(id);
      return handleOf(order);
    },
    expectCases: (kinds) => eventually(async () => expect(await cases()).toEqual(kinds)),
    patties: async () => (await store.ingredients.get(id, 'patty')).onHand,
  };
}
