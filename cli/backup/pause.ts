import { request as httpRequest, type IncomingMessage } from 'node:http';
import { finished } from 'node:stream/promises';
import { UserError } from '../../platform/user-error.js';
import { MAX_PAUSE_SECONDS, type Control } from '../local/control.js';

const REFUSALS: Partial<Record<number, string>> = {
  409: 'Another backup of this Hotpass is under way; try again when it has finished.',
  503: 'One of the servers is restarting; try again in a moment.',
};
const BROKEN = `The backup was given up, because Hotpass stopped or the copy took over ${MAX_PAUSE_SECONDS} seconds; try again, or stop Hotpass first.`;

/** Does the work while Temporal and Redis stand still, and fails unless they did so to its end. */
export async function whilePaused<T>(
  { url, token }: Control,
  interruption: AbortSignal,
  work: () => Promise<T>,
): Promise<T> {
  const request = httpRequest(url, {
    method: 'POST',
    headers: { authorization: token },
    agent: false,
    signal: interruption,
    timeout: (MAX_PAUSE_SECONDS + 5) * 1000,
  });
  request.on('timeout', () => request.destroy());
  try {
    const response = await new Promise<IncomingMessage>((resolve, reject) => {
      request
        .on('response', resolve)
        .on('error', (cause) => reject(new UserError(BROKEN, { cause })));
      request.flushHeaders();
    });
    const wasUnbroken = finished(response.resume()).then(
      () => true,
      () => false,
    );
    if (response.statusCode !== 200)
      throw new UserError(REFUSALS[response.statusCode ?? 0] ?? BROKEN);
    const result = await work();
    request.end();
    if (!(await wasUnbroken)) throw new UserError(BROKEN);
    return result;
  } finally {
    request.destroy();
  }
}
