import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { LIMITS } from '../domain/limits.js';
import { isRefused, refuse, translated, type Refused } from '../domain/refusal.js';
import { iso } from '../domain/time.js';
import { withCorrelationId } from '../platform/correlation.js';
import type { Log } from '../platform/log.js';
import { validate } from '../platform/validate.js';
import { TOO_LARGE, type BoundedSocket } from './bounded-socket.js';
import { clientFrameSchema } from './frames.js';
import { droppedSockets } from './metrics.js';
import { Session, type SessionContext } from './session.js';
import type { Send } from './subscription.js';

/** A reader this far behind is cut off. It reconnects, and a snapshot brings it up to date. */
const MAX_UNSENT_BYTES = 4 * 1024 * 1024;
/** With this many frames waiting, the socket is not read until they are dealt with. */
const MAX_WAITING_FRAMES = 50;
const MAX_MISSED_PONGS = 3;

/** Enough of a frame, however bad, to tell its sender which one was refused. */
const echoSchema = z
  .object({
    id: z.string().max(100).optional().catch(undefined),
    channel: z.string().max(100).optional().catch(undefined),
  })
  .catch({});

/** One socket. Its frames are handled one after another, so signals keep their order. */
export class Connection {
  private readonly session: Session;
  private queue = Promise.resolve();
  private waiting = 0;
  private missedPongs = 0;

  constructor(
    private readonly socket: BoundedSocket,
    context: SessionContext,
    private readonly log: Log,
  ) {
    this.session = new Session(context, this.send);
    socket.on('message', (data: Buffer) => this.enqueue(() => this.receive(data)));
    socket.on('pong', () => (this.missedPongs = 0));
    socket.on('error', (error) => {
      droppedSockets.inc({ reason: 'error' });
      log.info({ err: error }, 'A socket broke');
    });
    socket.on('close', () => this.session.end());
  }

  /** Called every five seconds. */
  beat(isFeedCurrent: boolean): void {
    // A paused socket's pongs are not read, so they do not count as missed.
    if (!this.socket.isPaused) this.missedPongs += 1;
    if (this.missedPongs > MAX_MISSED_PONGS) {
      droppedSockets.inc({ reason: 'silent' });
      this.socket.terminate();
      return;
    }
    this.socket.ping();
    if (!isFeedCurrent) return;
    this.send({ type: 'heartbeat', at: iso(Date.now()) });
    if (this.waiting === 0) this.enqueue(() => this.session.checkTokens());
  }

  private readonly send: Send = (frame) => {
    if (this.socket.bufferedAmount <= MAX_UNSENT_BYTES) {
      const worded = frame.type === 'refused' ? translated(frame, this.socket.t) : frame;
      this.socket.send(JSON.stringify(worded));
      return;
    }
    if (this.socket.readyState === this.socket.OPEN) droppedSockets.inc({ reason: 'slow_reader' });
    this.log.warn('A reader fell behind, and was cut off');
    this.session.end();
    this.socket.terminate();
  };

  private enqueue(work: () => Promise<void>): void {
    if (++this.waiting >= MAX_WAITING_FRAMES) this.socket.pause();
    this.queue = this.queue
      .then(() => withCorrelationId(randomUUID(), work))
      .catch((error: unknown) => this.log.warn({ err: error }, 'Work for a socket failed'))
      .finally(() => {
        if (--this.waiting === 0) this.socket.resume();
      });
  }

  private async receive(data: Buffer): Promise<void> {
    const json = readJson(data);
    const echo = echoSchema.parse(isRefused(json) ? {} : json.value);
    try {
      const frame = isRefused(json) ? json : validate(clientFrameSchema, json.value, 'frame');
      const refused = isRefused(frame) ? frame : await this.session.handle(frame.value);
      if (refused) this.send({ type: 'refused', ...echo, ...refused.refusal });
    } catch (error) {
      const detail = 'Hotpass cannot reach one of its servers. Send this again.';
      this.send({ type: 'refused', ...echo, code: 'unavailable', detail });
      throw error;
    }
  }
}

function readJson(data: Buffer): { value: unknown } | Refused {
  if (data.length > LIMITS.frameBytes) return TOO_LARGE;
  try {
    return { value: JSON.parse(data.toString()) };
  } catch {
    return refuse('invalid_request', 'A frame must be JSON.');
  }
}
