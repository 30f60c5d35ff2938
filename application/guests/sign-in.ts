import { isRefused, type Refused } from '../../domain/refusal.js';
import { INVALID_TOKEN } from '../../domain/staff/access.js';
import { DAY } from '../../domain/time.js';
import { checkPassword, hashPassword } from '../../platform/passwords.js';
import type { SessionView } from '../../schemas/account.js';
import type { Login } from '../../store/guests/accounts.js';
import { newId } from '../../store/mongo/ids.js';
import { anyone } from '../access.js';
import type { Context } from '../context.js';
import { WRONG_CREDENTIALS, type Credentials } from '../staff/sign-in.js';
import { useCase } from '../use-case.js';
import { requestReset, resetPassword } from './password-reset.js';

const TOKEN_LIFETIME = 90 * DAY;

export const signUp = useCase(
  anyone,
  async ({ ip }, context, guest: Credentials & { name: string }) => {
    const login =
      (await context.limits.accounts.take(ip)) ??
      (await context.store.accounts.open(guest, await hashPassword(guest.password)));
    return isRefused(login) ? login : startSession(context, login);
  },
);

export const signInGuest = useCase(
  anyone,
  async ({ ip }, context, { email, password }: Credentials) => {
    const { store, limits } = context;
    // Separate from the staff counter, or a guest with the same e-mail could reset that one.
    // Not translated: a rate limit's key.
    const attempt = `guest ${ip} ${email}`;
    const limited = (await limits.accounts.take(ip)) ?? (await limits.signIn.take(attempt));
    if (limited) return limited;
    const login = await store.accounts.loginOf(email);
    if (!(await checkPassword(password, login?.passwordHash)) || !login) return WRONG_CREDENTIALS;

    await limits.signIn.forget(attempt);
    return startSession(context, login);
  },
);

export const askForReset = useCase(
  anyone,
  async ({ ip }, context, asked: Parameters<typeof requestReset>[1]) =>
    (await context.limits.accounts.take(ip)) ?? requestReset(context, asked),
);

export const setNewPassword = useCase(
  anyone,
  async ({ ip }, context, reset: { resetToken: string; password: string }) => {
    const login = (await context.limits.accounts.take(ip)) ?? (await resetPassword(context, reset));
    return isRefused(login) ? login : startSession(context, login);
  },
);

async function startSession(
  { store, tokens }: Context,
  { accountId, generation }: Login,
): Promise<SessionView | Refused> {
  const account = await store.contacts.account(accountId);
  if (!account) return INVALID_TOKEN;
  const expiresAt = Date.now() + TOKEN_LIFETIME;
  const token = await tokens.sign(
    { kind: 'account', accountId, generation, session: newId() },
    expiresAt,
  );
  return { token, account };
}
