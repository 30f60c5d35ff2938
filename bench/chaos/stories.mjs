// What guests and staff do with one order. Each story notes what it asked for and was told.
import { randomUUID } from 'node:crypto';
import { until } from './clients.mjs';
import { DISHES, L } from './menu.mjs';

const CLOSED = ['COMPLETED', 'CANCELLED', 'REFUNDED'];

const STORIES = {
  async served(order) {
    await order.cook('accept', 'ready', 'hand_over');
  },
  async cancelledAtOnce(order) {
    await order.cancel();
  },
  async cancelledWhileCooking(order) {
    await order.cook('start');
    await order.cancel();
  },
  async cancelledAfterTheCharge(order) {
    await order.cook('ready');
    await order.cancel();
  },
  async cancelledAtTheHandOver(order) {
    await order.cook('accept');
    await Promise.all([order.cook('hand_over'), order.cancel()]);
  },
  async edited(order) {
    await order.cook('accept');
    await order.edit();
    await order.cook('ready', 'hand_over');
  },
  async refunded(order) {
    await order.cook('hand_over');
    await order.refund();
  },
  async delivered(order) {
    await order.cook('ready');
    await order.deliver();
  },
  neverAccepted: () => Promise.resolve(),
};

const USUAL = [...Array(8).fill('served'), 'edited', 'edited', 'delivered'];

/** Gives the order's record for the auditor. */
export async function playOrder(world, random) {
  const story = random.pick([...USUAL, ...Object.keys(STORIES)]);
  const order = new PlayedOrder(world, random);
  const isCash = !['delivered', 'edited'].includes(story) && random.fork('cash').chance(0.25);
  const isBadge =
    !isCash && !['delivered', 'edited'].includes(story) && random.fork('badge').chance(0.25);
  const badge = isBadge ? random.fork('whose').pick(world.badges) : undefined;
  if (await order.checkOut(story === 'delivered', isCash, badge)) await STORIES[story](order);
  return { story, ...order.record };
}

export class PlayedOrder {
  /** `known` is for an order that something else has placed. */
  constructor(world, random, known = {}) {
    const record = { signals: [], cancel: null, edit: null, refunds: [], answers: [], ...known };
    Object.assign(this, world, { random, record });
  }

  async checkOut(isDelivery, isCash, badge) {
    const { random, record } = this;
    const lines = random.sample(Object.keys(DISHES), random.between(1, 3)).map(this.#lineOf);
    const body = {
      type: isDelivery ? 'delivery' : 'pickup',
      ...(isDelivery && { address: { text: '1 High Street', postcode: 'A1' } }),
      lines,
      customer: { name: 'A guest' },
      payments: [...(random.chance(0.1) ? [this.card(200)] : []), this.card()],
    };
    if (isCash) body.payments = [{ method: 'cash' }];
    if (badge) body.payments = [{ method: 'value_account', code: badge.code }];
    Object.assign(record, {
      badge: badge?.id,
      lines,
      isDelivery,
      isCash,
      answers: await this.post(`${L}/orders`, body),
    });
    record.id = record.answers.find(({ status }) => status === 201)?.body.id;
    return record.id !== undefined;
  }

  /** A cook acts only on what is on the screen. */
  async cook(...actions) {
    const { id, signals } = this.record;
    let askedAt = Date.now();
    const isShown = await until(`order ${id} on the tablet`, 20, async () => {
      if (this.tablet.shown.has(id)) return 'shown';
      if (Date.now() < askedAt + 5000) return null;
      askedAt = Date.now();
      return (await this.#isClosed()) && 'closed';
    });
    for (const action of isShown === 'shown' ? actions : []) {
      signals.push({ action, isStored: await this.tablet.signal(id, action), at: Date.now() });
    }
  }

  async cancel() {
    const sentAt = Date.now();
    const [answer] = await this.post(`/v1/orders/${this.record.id}/cancel`, {});
    this.record.cancel = { sentAt, status: answer.status };
  }

  async edit() {
    const { random, record } = this;
    const add = [this.#lineOf(random.pick(Object.keys(DISHES)))];
    const [first] = record.answers[0].body.lines ?? [];
    const remove = first && random.chance(0.5) ? [{ id: first.id, quantity: 1 }] : [];
    const body = { add, remove, payments: [this.card()] };
    const answers = await this.post(`/v1/orders/${record.id}/edits`, body);
    record.edit = { add, removed: remove.map(() => ({ item: first.item, quantity: -1 })), answers };
  }

  /** Two managers at once, each of whom gives back more than half. */
  async refund() {
    const { id, refunds, answers } = this.record;
    await this.untilClosed();
    const amount = Math.ceil(answers[0].body.totals.total * 0.6);
    const asked = [1, 2].map(() => this.post(`/v1/orders/${id}/refunds`, { amount }));
    for (const answers of await Promise.all(asked)) refunds.push({ amount, answers });
  }

  async deliver() {
    const { id } = this.record;
    const step = (action, more) =>
      until(`the courier of ${id} to ${action}`, 500, async () => {
        const body = { id: randomUUID(), action, ...more };
        const { status } = await this.http.post(`/v1/deliveries/${id}/signals`, body);
        return status < 300 || this.#isClosed();
      });
    await step('claim');
    await step('pick_up');
    const { code } = (await this.http.get(`/v1/orders/${id}/delivery`)).body;
    await step('deliver', { code, cash: 0 });
  }

  untilClosed() {
    return until(`order ${this.record.id} to close`, 500, () => this.#isClosed());
  }

  async #isClosed() {
    return CLOSED.includes((await this.http.get(`/v1/orders/${this.record.id}`)).body.status);
  }

  #lineOf = (item) => ({ item, quantity: this.random.between(1, 2) });

  card(amount) {
    const token = this.stripe.tokens[this.random.chance(0.05) ? 'declined' : 'ok']();
    return { method: 'card', token, amount };
  }

  /** Now and then an impatient finger sends it twice. */
  post(path, body) {
    const key = randomUUID();
    const length = this.random.chance(0.15) ? 2 : 1;
    return Promise.all(Array.from({ length }, () => this.http.post(path, body, key)));
  }
}
