import { refuse } from '../../domain/refusal.js';
import { actorOf } from '../../domain/staff/access.js';
import { DAY, iso } from '../../domain/time.js';
import { checkPassword } from '../../platform/passwords.js';
import type { Tokens } from '../../platform/tokens.js';
import { newId } from '../../store/mongo/ids.js';
import type { StaffAccount } from '../../store/staff/staff.js';
import { anyone, anyTokenHolder } from '../access.js';
import { useCase } from '../use-case.js';

const TOKEN_LIFETIME = 7 * DAY;

export const WRONG_CREDENTIALS = refuse(
  'unauthenticated',
  'The e-mail address or the password is wrong.',
);

export interface Credentials {
  email: string;
  password: string;
}

export const signIn = useCase(
  anyone,
  async ({ ip }, { store, tokens, limits }, { email, password }: Credentials) => {
    const attempt = `${ip} ${email}`;
    const limited = await limits.signIn.take(attempt);
    if (limited) return limited;
    const account = await store.staff.accountOf(email);
    if (!(await checkPassword(password, account?.passwordHash)) || !account)
      return WRONG_CREDENTIALS;

    await limits.signIn.forget(attempt);
    return startSession(tokens, account);
  },
);

/** Ends only this token's session. Signing out with a tablet's token unpairs the tablet. */
export const signOut = useCase(
  anyTokenHolder,
  async ({ principal }, { store, tokens }, token: string) => {
    const claims = await tokens.verify(token);
    const device = claims?.kind === 'device' && (await store.devices.get(claims.deviceId));
    if (device) await store.devices.revoke(device, actorOf(principal));
    else if (claims && 'session' in claims) await store.endedSessions.add(claims);
    else return refuse('conflict', "Only a person's sign-in or a tablet's pairing can be ended.");
    return null;
  },
);

export async function startSession(
  tokens: Tokens,
  { id: staffId, generation }: StaffAccount,
): Promise<{ token: string; expiresAt: string }> {
  const expiresAt = Date.now() + TOKEN_LIFETIME;
  const token = await tokens.sign(
    { kind: 'staff', staffId, generation, session: newId() },
    expiresAt,
  );
  return { token, expiresAt: iso(expiresAt) };
}
