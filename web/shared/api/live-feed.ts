import type { BoardOrder, OrderView } from '../../../domain/orders/view.js';
import type { ClientFrame, ServerFrame } from '../../../gateway/frames.js';

/** Two heartbeats and a little more. */
const SILENCE_MS = 11_000;
/** A connection that takes longer is still waited for, but its screen says that it is offline. */
const CONNECT_MS = 4_000;
const RECONNECT_MS = 1_000;

export type FeedStatus = 'connecting' | 'live' | 'offline';

export interface FeedOptions<Order extends BoardOrder> {
  channel: string;
  token?: string;
  onFrame: (frame: ServerFrame<Order>) => void;
  onStatus: (status: FeedStatus) => void;
}

/** One channel of the gateway. It counts as live only while heartbeats keep coming. */
export class LiveFeed<Order extends BoardOrder = OrderView> {
  private socket: WebSocket | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private readonly onOffline = (): void => this.drop();

  constructor(private readonly options: FeedOptions<Order>) {
    addEventListener('offline', this.onOffline);
    this.connect();
  }

  /** While there is no connection the frame is dropped. */
  send(frame: ClientFrame): void {
    if (this.socket?.readyState === WebSocket.OPEN) this.socket.send(JSON.stringify(frame));
  }

  close(): void {
    removeEventListener('offline', this.onOffline);
    this.hangUp();
  }

  private connect(): void {
    const { channel, token } = this.options;
    this.socket = new WebSocket(`${location.origin.replace(/^http/, 'ws')}/v1/live`);
    this.socket.onopen = () => this.send({ type: 'subscribe', channel, token });
    this.socket.onmessage = ({ data }: MessageEvent<string>) =>
      this.receive(JSON.parse(data) as ServerFrame<Order>);
    this.socket.onclose = () => this.drop();
    this.after(navigator.onLine ? CONNECT_MS : 0, () => {
      this.options.onStatus('offline');
      this.after(SILENCE_MS, () => this.drop());
    });
  }

  private receive(frame: ServerFrame<Order>): void {
    const isFirst = ['snapshot', 'checks', 'subscribed'].includes(frame.type);
    if (isFirst || frame.type === 'heartbeat') this.after(SILENCE_MS, () => this.drop());
    this.options.onFrame(frame);
    if (isFirst) this.options.onStatus('live');
    // Heartbeats would go on without the subscription, and make an empty screen look current.
    if (frame.type === 'refused' && frame.channel !== undefined) this.drop();
  }

  private drop(): void {
    this.hangUp();
    this.options.onStatus('offline');
    this.after(RECONNECT_MS + Math.random() * RECONNECT_MS, () => this.connect());
  }

  /** A dead connection can take minutes to close, so this one is no longer listened to. */
  private hangUp(): void {
    clearTimeout(this.timer);
    if (!this.socket) return;
    this.socket.onopen = this.socket.onmessage = this.socket.onclose = null;
    this.socket.close();
    this.socket = undefined;
  }

  private after(ms: number, action: () => void): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(action, ms);
  }
}
