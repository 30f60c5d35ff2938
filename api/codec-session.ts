import type { RequestHandler } from 'express';
import { HOUR, SECOND } from '../domain/time.js';
import type { Keyring } from '../platform/keyring.js';
import type { Context } from '../application/context.js';

export const CODEC_PATH = '/v1/codec';
const COOKIE = 'hotpass_codec';
const LIFETIME = HOUR;

interface Session {
  /** The header that opened it, so that it ends with that token. */
  authorization: string;
  until: number;
}

/** The Temporal Web UI cannot send a token of ours, but it can send a cookie. */
export function codecCookie({ store, site }: Context, authorization: string): string {
  const session: Session = { authorization, until: Date.now() + LIFETIME };
  return [
    `${COOKIE}=${store.db.keys.seal(session)}`,
    `Path=${CODEC_PATH}`,
    `Max-Age=${LIFETIME / SECOND}`,
    'HttpOnly',
    'SameSite=Strict',
    ...(site.publicUrl?.startsWith('https:') ? ['Secure'] : []),
  ].join('; ');
}

/** Lets the Temporal Web UI's page, and no other, call the codec with that cookie. */
export function admitTemporalUi({ store, site }: Context): RequestHandler {
  const origin = site.temporalUiUrl && new URL(site.temporalUiUrl).origin;
  return (request, response, next) => {
    const isFromUi = origin !== undefined && request.get('origin') === origin;
    if (isFromUi) {
      response.vary('Origin').set({
        'Access-Control-Allow-Origin': origin,
        'Access-Control-Allow-Credentials': 'true',
        'Access-Control-Allow-Headers': 'Authorization, Content-Type, X-Namespace',
      });
      const session = sessionIn(request.get('cookie') ?? '', store.db.keys);
      if (session) request.headers.authorization = session.authorization;
    }
    if (isFromUi && request.method === 'OPTIONS') response.sendStatus(204);
    else next();
  };
}

function sessionIn(cookies: string, keys: Keyring): Session | null {
  const [, sealed = ''] = new RegExp(`(?:^|; )${COOKIE}=([^;]+)`).exec(cookies) ?? [];
  try {
    const session = keys.unseal(sealed) as Session;
    return session.until > Date.now() ? session : null;
  } catch {
    return null;
  }
}
