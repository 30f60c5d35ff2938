// Not translated, in this whole file: it holds only HTTP headers.
import type { RequestHandler } from 'express';
import { SECOND } from '../domain/time.js';
import { CODEC_SESSION_LIFETIME, unsealCodecSession } from '../application/integrations/codec.js';
import type { Context } from '../application/context.js';

export const CODEC_PATH = '/v1/codec';
const COOKIE = 'hotpass_codec';

/** The Temporal Web UI cannot send a token of ours, but it can send a cookie. */
export function codecCookie({ sealed, isSecure }: { sealed: string; isSecure: boolean }): string {
  return [
    `${COOKIE}=${sealed}`,
    `Path=${CODEC_PATH}`,
    `Max-Age=${CODEC_SESSION_LIFETIME / SECOND}`,
    'HttpOnly',
    'SameSite=Strict',
    ...(isSecure ? ['Secure'] : []),
  ].join('; ');
}

/** Lets the Temporal Web UI's page, and no other, call the codec with that cookie. */
export function admitTemporalUi(context: Context): RequestHandler {
  const { site } = context;
  const origin = site.temporalUiUrl && new URL(site.temporalUiUrl).origin;
  return (request, response, next) => {
    const isFromUi = origin !== undefined && request.get('origin') === origin;
    if (isFromUi) {
      response.vary('Origin').set({
        'Access-Control-Allow-Origin': origin,
        'Access-Control-Allow-Credentials': 'true',
        'Access-Control-Allow-Headers': 'Authorization, Content-Type, X-Namespace',
      });
      const session = unsealCodecSession(context, sealedIn(request.get('cookie') ?? ''));
      if (session) request.headers.authorization = session.authorization;
    }
    if (isFromUi && request.method === 'OPTIONS') response.sendStatus(204);
    else next();
  };
}

function sealedIn(cookies: string): string {
  return new RegExp(`(?:^|; )${COOKIE}=([^;]+)`).exec(cookies)?.[1] ?? '';
}
