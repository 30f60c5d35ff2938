import { randomUUID } from 'node:crypto';
import { EventEmitter } from 'node:events';
import type { KitchenAction } from '../domain/orders/commands.js';
import type { OrderView } from '../domain/orders/view.js';
import { RecentMap } from '../domain/recent-map.js';
import type { RefusalCode } from '../domain/refusal.js';
import { SECOND } from '../domain/time.js';
import type { ServerFrame, SignalFrame } from '../gateway/frames.js';
import { ApiFailure, type Access } from './api-client.js';
import { LiveSocket } from './live-socket.js';

interface FeedEvents {
  /** A version of an order that is newer than any before it. */
  order: [order: OrderView];
  /** The order was settled, or closed while there was no connection. */
  gone: [orderId: string];
  /** The gateway refuses this client, and would do so again. */
  failure: [failure: ApiFailure];
}

type RefusedFrame = Extract<ServerFrame, { type: 'refused' }>;

const VERSIONS_REMEMBERED = 10_000;
const RESEND_MS = SECOND;
const TEMPORARY: RefusalCode[] = ['unavailable', 'rate_limited'];
// Someone else got to the order first, and the feed will say what they did.
const OVERTAKEN: RefusalCode[] = ['too_late', 'conflict', 'not_found'];

/** What a kitchen tablet sees and sends. A broken connection loses and repeats nothing. */
export class KitchenFeed extends EventEmitter<FeedEvents> {
  private readonly socket: LiveSocket;
  private readonly versions = new RecentMap<number>(VERSIONS_REMEMBERED);
  private readonly unacknowledged = new Map<string, SignalFrame>();
  private subscribed = false;

  constructor(
    { url, token }: Access,
    locationId: string,
    { silenceMs }: { silenceMs?: number } = {},
  ) {
    super();
    // Each waiting guest listens.
    this.setMaxListeners(0);
    const channel = `kitchen:${locationId}`;
    this.socket = new LiveSocket(url, {
      silenceMs,
      onOpen: () => {
        this.subscribed = false;
        this.socket.send({ type: 'subscribe', channel, token });
      },
      onFrame: (frame) => this.receive(frame),
    });
  }

  /** Keeps sending the signal, under one id, until the gateway has answered it. */
  signal(orderId: string, action: KitchenAction): void {
    const id = randomUUID();
    this.unacknowledged.set(id, { type: 'signal', id, orderId, action });
    this.send(id);
  }

  /** Resolves when the order leaves the feed, or when the time is up. */
  whenGone(orderId: string, limitMs: number): Promise<void> {
    return new Promise((resolve) => {
      const finish = (goneId: string): void => {
        if (goneId !== orderId) return;
        clearTimeout(timer);
        this.off('gone', finish);
        resolve();
      };
      const timer = setTimeout(finish, limitMs, orderId);
      this.on('gone', finish);
    });
  }

  close(): void {
    this.socket.close();
  }

  private receive(frame: ServerFrame): void {
    if (frame.type === 'snapshot') this.startOver(frame.orders);
    else if (frame.type === 'order') this.notice(frame.order);
    else if (frame.type === 'ack') this.unacknowledged.delete(frame.id);
    else if (frame.type === 'refused') this.handleRefusal(frame);
  }

  private startOver(orders: OrderView[]): void {
    this.subscribed = true;
    for (const id of this.unacknowledged.keys()) this.send(id);

    const open = new Set(orders.map((order) => order.id));
    for (const orderId of this.versions.keys()) {
      if (open.has(orderId)) continue;
      this.versions.delete(orderId);
      this.emit('gone', orderId);
    }
    for (const order of orders) this.notice(order);
  }

  private notice(order: OrderView): void {
    if (order.version <= (this.versions.get(order.id) ?? -1)) return;
    this.versions.set(order.id, order.version);
    this.emit('order', order);
    if (order.settledAt !== null) this.emit('gone', order.id);
  }

  private handleRefusal({ id, code, detail }: RefusedFrame): void {
    if (TEMPORARY.includes(code)) {
      if (id === undefined) this.socket.reconnect();
      else setTimeout(() => this.send(id), RESEND_MS).unref();
    } else if (id !== undefined && OVERTAKEN.includes(code)) {
      this.unacknowledged.delete(id);
    } else {
      this.emit('failure', new ApiFailure(detail));
    }
  }

  private send(id: string): void {
    const frame = this.unacknowledged.get(id);
    // Ahead of the subscription it would be refused for good.
    if (frame && this.subscribed) this.socket.send(frame);
  }
}
