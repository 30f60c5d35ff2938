import { WebSocket } from 'ws';
import { LIMITS } from '../domain/limits.js';
import { refuse, translated } from '../domain/refusal.js';
import { inEnglish, phrase, type Translate } from '../domain/language/phrase.js';

/** A frame over `LIMITS.frameBytes` is refused. One over this also closes the socket, unread. */
export const MAX_PAYLOAD = 8 * LIMITS.frameBytes;
export const TOO_LARGE = refuse(
  'too_large',
  phrase('A frame has at most {max} KB.', { max: LIMITS.frameBytes / 1024 }),
);

const MESSAGE_TOO_BIG = 1009;

/** Past `maxPayload`, `ws` closes the socket before any listener runs. Send a refusal first. */
export class BoundedSocket extends WebSocket {
  /** Words refusals in the language that the socket was opened with. */
  t: Translate = inEnglish;

  override close(code?: number, reason?: string | Buffer): void {
    if (code === MESSAGE_TOO_BIG)
      this.send(JSON.stringify({ type: 'refused', ...translated(TOO_LARGE.refusal, this.t) }));
    super.close(code, reason);
  }
}
