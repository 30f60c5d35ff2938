import type { KitchenAction } from '../../../domain/orders/commands.js';
import { isClosed } from '../../../domain/orders/status.js';
import type { OrderView } from '../../../domain/orders/view.js';
import { HOUR } from '../../../domain/time.js';
import type { ServerFrame, SignalFrame } from '../../../gateway/frames.js';
import { randomId } from '../api/client.js';
import { LiveFeed, type FeedStatus } from '../api/live-feed.js';
import type { StaffApi } from '../api/staff-api.js';
import { Kept } from '../api/storage.js';
import { withOrder } from '../api/use-feed.js';
import { t } from '../words/translate.js';

/** A tap that the order on the screen does not show yet. */
export interface Tap {
  frame: SignalFrame;
  at: number;
  /** The version of the order that includes it, once that is known. */
  inVersion?: number;
}

export interface PassState {
  /** The open orders, and those that were cancelled after this screen had shown them. */
  orders: OrderView[];
  taps: Tap[];
  status: FeedStatus | 'revoked';
  /** How far the server's clock is ahead of this one. */
  clockOffset: number;
  /** Why the last tap came to nothing. */
  complaint: string | null;
}

export type Target = Pick<SignalFrame, 'ticketId' | 'lineId'>;

const CANCELLATIONS_KEPT_MS = 12 * HOUR;
const RESEND_MS = 2_000;

/** A staff screen's orders and taps. Both outlive a lost connection and a reload. */
export class Pass {
  private state: PassState;
  private feed: LiveFeed | undefined;
  private resending: ReturnType<typeof setTimeout> | undefined;
  /** Orders that a snapshot no longer had, until this screen has learnt how they ended. */
  private readonly missing = new Set<string>();
  private readonly listeners = new Set<() => void>();
  private readonly orders: Kept<OrderView[]>;
  private readonly taps: Kept<Tap[]>;
  /** The server's time at the last heartbeat. */
  private readonly heardAt: Kept<number | null>;

  constructor(
    private readonly api: StaffApi,
    name: string,
  ) {
    this.orders = new Kept<OrderView[]>(`orders.${name}.${api.locationId}`, []);
    this.taps = new Kept<Tap[]>(`taps.${name}.${api.locationId}`, []);
    this.heardAt = new Kept<number | null>(`heard.${name}.${api.locationId}`, null);
    this.state = {
      orders: this.orders.read(),
      taps: this.taps.read(),
      status: 'connecting',
      clockOffset: 0,
      complaint: null,
    };
  }

  readonly read = (): PassState => this.state;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    this.feed ??= new LiveFeed({
      channel: `kitchen:${this.api.locationId}`,
      token: this.api.token,
      onFrame: (frame) => this.receive(frame),
      onStatus: (status) => this.state.status !== 'revoked' && this.update({ status }),
    });
    return () => {
      this.listeners.delete(listener);
      if (this.listeners.size > 0) return;
      this.feed?.close();
      this.feed = undefined;
    };
  };

  /** A tap carries the revision on screen, so that it cannot apply to a dish added since. */
  readonly tap = (
    { id: orderId, revision }: OrderView,
    action: KitchenAction,
    target: Target = {},
  ): void => {
    const frame = {
      type: 'signal',
      id: randomId(),
      orderId,
      action,
      ...target,
      revision,
      confirm: true,
    } as const;
    this.update({
      taps: [...this.state.taps, { frame, at: Date.now() + this.state.clockOffset }],
      complaint: null,
    });
    if (this.state.status === 'live') this.feed?.send(frame);
  };

  readonly complain = (complaint: string | null): void => this.update({ complaint });

  private receive(frame: ServerFrame): void {
    const { orders, taps } = this.state;
    if (frame.type === 'snapshot') this.startOver(frame.orders);
    else if (frame.type === 'order') this.notice(frame.order, orders);
    else if (frame.type === 'heartbeat') this.tidyUp(Date.parse(frame.at));
    else if (frame.type === 'applied')
      this.update({
        taps: taps.map((tap) =>
          tap.frame.id === frame.id ? { ...tap, inVersion: frame.version } : tap,
        ),
      });
    else if (frame.type === 'refused') this.handleRefusal(frame);
  }

  /** An order that is missing from a snapshot has closed. If it was cancelled, the cooks must hear. */
  private startOver(open: OrderView[]): void {
    const isOpen = (order: OrderView): boolean => open.some(({ id }) => id === order.id);
    const now = Date.now() + this.state.clockOffset;
    const closed = this.state.orders.filter((order) => !isOpen(order) && isRecent(order, now));
    this.update({ orders: [...closed, ...open] });
    this.missing.clear();
    for (const order of closed) if (!isClosed(order)) this.missing.add(order.id);
    this.askAboutMissing();
    this.tellOfUnseen();
    this.resend();
  }

  /** An order placed and cancelled while offline is in no snapshot, but its guest may turn up. */
  private tellOfUnseen(): void {
    const since = this.heardAt.read();
    if (since === null) return;
    const wasUnseen = (order: OrderView): boolean => {
      const ending = order.history.at(-1);
      const isKnown = this.state.orders.some(({ id }) => id === order.id);
      return (
        !isKnown &&
        order.tickets.length > 0 &&
        ending?.by === 'system' &&
        Date.parse(ending.at) > since
      );
    };
    this.api.orders({ status: 'CANCELLED' }).then(
      ({ items }) => {
        const numbers = items.filter(wasUnseen).map(({ number }) => `#${number}`);
        if (numbers.length > 0)
          this.complain(
            t(
              'While this screen was offline, nobody accepted {numbers}. Cancelled, at no charge.',
              { numbers: numbers.reverse().join(', ') },
            ),
          );
      },
      () => this.complain(t('Orders may have been cancelled while this screen was offline.')),
    );
  }

  private tidyUp(now: number): void {
    if (this.state.status === 'live') this.heardAt.write(now);
    const { orders } = this.state;
    const kept = orders.filter((order) => !isClosed(order) || isRecent(order, now));
    this.update({
      clockOffset: now - Date.now(),
      orders: kept.length < orders.length ? kept : orders,
    });
    this.askAboutMissing();
  }

  private askAboutMissing(): void {
    for (const { id, number } of this.state.orders.filter((each) => this.missing.has(each.id))) {
      this.api.order(id).then(
        (closed) => this.notice(closed, this.state.orders),
        () => this.complain(t('Order {number} closed while this screen was offline.', { number })),
      );
    }
  }

  private notice(order: OrderView, known: OrderView[]): void {
    this.missing.delete(order.id);
    const wasShown = known.some(({ id }) => id === order.id);
    const belongs = !isClosed(order) || (order.status === 'CANCELLED' && wasShown);
    this.update({
      orders: belongs ? withOrder(known, order) : known.filter(({ id }) => id !== order.id),
    });
  }

  private handleRefusal({
    id,
    channel,
    code,
    detail,
  }: Extract<ServerFrame, { type: 'refused' }>): void {
    // A location that has closed may reopen, so its tablets stay paired and go on trying.
    if (channel !== undefined && code === 'not_found') return;
    if (code === 'unavailable') this.resending ??= setTimeout(() => this.resend(), RESEND_MS);
    else if (channel !== undefined || code === 'unauthenticated')
      this.update({ status: 'revoked' });
    else
      this.update({
        taps: this.state.taps.filter(({ frame }) => frame.id !== id),
        complaint: detail,
      });
  }

  /** A tap keeps its id, so it counts once however often it is sent. */
  private resend(): void {
    clearTimeout(this.resending);
    this.resending = undefined;
    for (const { frame, inVersion } of this.state.taps)
      if (inVersion === undefined) this.feed?.send(frame);
  }

  private update(change: Partial<PassState>): void {
    const next = { ...this.state, ...change };
    const isShown = ({ frame, inVersion = Infinity }: Tap): boolean =>
      (next.orders.find(({ id }) => id === frame.orderId)?.version ?? Number.MAX_SAFE_INTEGER) >=
      inVersion;
    if (next.taps.some(isShown)) next.taps = next.taps.filter((tap) => !isShown(tap));
    if (next.taps !== this.state.taps) this.taps.write(next.taps);
    if (next.orders !== this.state.orders) this.orders.write(next.orders);
    this.state = next;
    for (const listener of this.listeners) listener();
  }
}

function isRecent({ history }: OrderView, now: number): boolean {
  return Date.parse(history.at(-1)?.at ?? '') > now - CANCELLATIONS_KEPT_MS;
}
