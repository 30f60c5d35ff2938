import { WebSocket } from 'ws';
import { SECOND } from '../domain/time.js';
import type { ClientFrame, ServerFrame } from '../gateway/frames.js';

export interface SocketOptions {
  /** Called for each new connection, of which the gateway remembers nothing. */
  onOpen(): void;
  onFrame(frame: ServerFrame): void;
  /** How long a connection may go without a heartbeat before it is replaced. */
  silenceMs?: number;
}

// Three heartbeats.
const SILENCE_MS = 15 * SECOND;
const RECONNECT_MS = 500;

/** A connection to the gateway that replaces itself when it breaks or goes stale. */
export class LiveSocket {
  private readonly address: string;
  private socket: WebSocket;
  private timer: NodeJS.Timeout | undefined;
  private closed = false;

  constructor(
    url: string,
    private readonly options: SocketOptions,
  ) {
    this.address = `${url.replace(/^http/, 'ws')}/v1/live`;
    this.socket = this.connect();
  }

  /** Drops the frame while there is no connection. */
  send(frame: ClientFrame): void {
    if (this.socket.readyState === WebSocket.OPEN) this.socket.send(JSON.stringify(frame));
  }

  reconnect(): void {
    this.socket.terminate();
  }

  close(): void {
    this.closed = true;
    clearTimeout(this.timer);
    this.socket.terminate();
  }

  private connect(): WebSocket {
    const socket = new WebSocket(this.address);
    this.expectHeartbeat();
    socket.on('open', () => this.options.onOpen());
    socket.on('message', (data: Buffer) => {
      if (this.closed) return;
      const frame = JSON.parse(data.toString()) as ServerFrame;
      if (frame.type === 'heartbeat') this.expectHeartbeat();
      else this.options.onFrame(frame);
    });
    // Every error is followed by a close.
    socket.on('error', () => undefined);
    socket.on('close', () => {
      if (!this.closed) this.setTimer(RECONNECT_MS, () => (this.socket = this.connect()));
    });
    return socket;
  }

  private expectHeartbeat(): void {
    this.setTimer(this.options.silenceMs ?? SILENCE_MS, () => this.reconnect());
  }

  private setTimer(ms: number, action: () => void): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(action, ms);
  }
}
