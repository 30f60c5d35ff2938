import type { Payload } from '@temporalio/common';
import { refuse, type Refused } from '../../domain/refusal.js';
import { HOUR } from '../../domain/time.js';
import { EncryptingCodec } from '../../platform/payload-codec.js';
import { UserError } from '../../platform/user-error.js';
import { staffWith } from '../access.js';
import type { Context } from '../context.js';
import { useCase } from '../use-case.js';

interface Session {
  /** The Authorization header that opened the session, so that the session ends with that token. */
  authorization: string;
  until: number;
}

export const CODEC_SESSION_LIFETIME = HOUR;

const access = staffWith('read_workflows');

export const decodePayloads = useCase(access, (_caller, context, payloads: Payload[]) =>
  convert(context, 'decode', payloads),
);

export const encodePayloads = useCase(access, (_caller, context, payloads: Payload[]) =>
  convert(context, 'encode', payloads),
);

export const openCodecSession = useCase(
  access,
  (_caller, { store, site }, authorization: string) => {
    const session: Session = { authorization, until: Date.now() + CODEC_SESSION_LIFETIME };
    const isSecure = site.publicUrl?.startsWith('https:') ?? false;
    return Promise.resolve({ sealed: store.db.keys.seal(session), isSecure });
  },
);

/** Null if it has run out, or was not sealed here. */
export function unsealCodecSession({ store }: Context, sealed: string): Session | null {
  try {
    const session = store.db.keys.unseal(sealed) as Session;
    return session.until > Date.now() ? session : null;
  } catch {
    return null;
  }
}

async function convert(
  { store }: Context,
  way: 'decode' | 'encode',
  payloads: Payload[],
): Promise<Payload[] | Refused> {
  try {
    return await new EncryptingCodec(store.db.keys)[way](payloads);
  } catch (error) {
    const detail =
      error instanceof UserError ? error.message : 'This Hotpass did not encrypt these.';
    return refuse('invalid_request', detail, 'payloads');
  }
}
