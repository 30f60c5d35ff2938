// Clients that repeat what got no final answer, as the API's documentation tells them to.
import { randomUUID } from 'node:crypto';
import { setTimeout as delay } from 'node:timers/promises';
import { LiveSocket } from '../../dist/simulator/live-socket.js';
import { LOCATION } from './menu.mjs';

const PATIENCE_MS = 8 * 60_000;
const TRY_MS = 60_000;

export class Http {
  /** Each try: when it began and ended, and its status, or 0 for no answer. */
  tries = [];

  constructor({ url, token }) {
    Object.assign(this, { url, token });
  }

  get(path) {
    return this.call('GET', path);
  }

  post(path, body = {}, key = randomUUID()) {
    return this.call('POST', path, JSON.stringify(body), { 'idempotency-key': key });
  }

  call(method, path, body, headers) {
    return until(`an answer to ${method} ${path}`, 400, async () => {
      const began = Date.now();
      const answer = await fetch(this.url + path, {
        method,
        body,
        headers: { authorization: `Bearer ${this.token}`, ...headers },
        signal: AbortSignal.timeout(TRY_MS),
      })
        .then(async (response) => ({ status: response.status, text: await response.text() }))
        .catch(() => ({ status: 0 }));
      const { status, text } = answer;
      this.tries.push({ method, path, status, began, ended: Date.now() });
      const isFinal = status !== 0 && status !== 202 && status < 500;
      return isFinal && { status, body: text ? JSON.parse(text) : null, at: Date.now() };
    });
  }
}

export class Tablet {
  /** By order: its latest state, and every ticket that was ever on the screen. */
  shown = new Map();
  #answers = new Map();
  #isCutOff = false;

  constructor({ url, token }) {
    this.socket = new LiveSocket(url, {
      onOpen: () => this.socket.send({ type: 'subscribe', channel: `kitchen:${LOCATION}`, token }),
      onFrame: (frame) => this.#hear(frame),
    });
  }

  /** Hears nothing and says nothing, and then connects afresh. */
  async cutOff(ms) {
    this.#isCutOff = true;
    await delay(ms);
    this.#isCutOff = false;
    this.socket.reconnect();
  }

  /** Whether Temporal stored it. */
  async signal(orderId, action, more = {}) {
    const frame = { type: 'signal', id: randomUUID(), orderId, action, ...more };
    let sentAt = 0;
    const answer = await until(`an answer to ${action} on ${orderId}`, 20, () => {
      const heard = this.#answers.get(frame.id);
      if (!heard && !this.#isCutOff && Date.now() > sentAt + 2000) {
        sentAt = Date.now();
        this.socket.send(frame);
      }
      return heard;
    });
    return answer.type === 'ack';
  }

  #hear(frame) {
    if (this.#isCutOff) return;
    if (frame.type === 'refused' && frame.channel) this.socket.reconnect();
    // A signal that came before the subscription is refused as forbidden, and is sent again.
    const isAnswer = frame.type === 'ack' || frame.code === 'too_late' || frame.code === 'conflict';
    if (isAnswer && !this.#answers.has(frame.id)) this.#answers.set(frame.id, frame);
    for (const order of frame.orders ?? (frame.order ? [frame.order] : [])) {
      const { tickets = new Map(), latest = order } = this.shown.get(order.id) ?? {};
      for (const { id, station, revision } of order.tickets) tickets.set(id, { station, revision });
      this.shown.set(order.id, {
        tickets,
        latest: order.version > latest.version ? order : latest,
      });
    }
  }
}

export async function until(what, everyMs, look, patienceMs = PATIENCE_MS) {
  for (const deadline = Date.now() + patienceMs; Date.now() < deadline; await delay(everyMs)) {
    const found = await look();
    if (found) return found;
  }
  throw new Error(`Gave up waiting for ${what}.`);
}
