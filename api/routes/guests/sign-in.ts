import { z } from 'zod';
import { INVALID_TOKEN } from '../../../domain/staff/access.js';
import { LANGUAGES } from '../../../domain/guests/contact.js';
import { isRefused, refuse, type Refused } from '../../../domain/refusal.js';
import { DAY } from '../../../domain/time.js';
import { checkPassword, hashPassword } from '../../../platform/passwords.js';
import type { Login } from '../../../store/guests/accounts.js';
import { newId } from '../../../store/mongo/ids.js';
import { anyone } from '../../../application/access.js';
import type { Context } from '../../../application/context.js';
import { requestReset, resetPassword } from '../../../application/guests/password-reset.js';
import { NO_CONTENT, route, type Reply } from '../../old-route.js';
import { sessionSchema, type SessionView } from '../../../schemas/account.js';
import {
  emailSchema,
  idSchema,
  nameSchema,
  newPasswordSchema,
  passwordSchema,
} from '../../../schemas/fields.js';

const TOKEN_LIFETIME = 90 * DAY;

/** The ways by which a guest comes to hold an account's token. */
export const signInRoutes = [
  route(
    {
      method: 'post',
      path: '/v1/accounts',
      isRepeatableByGuests: true,
      summary: "Open a guest's account, which is good at every location",
      access: anyone,
      body: z.strictObject({ email: emailSchema, password: newPasswordSchema, name: nameSchema }),
      answer: sessionSchema,
      statuses: [201],
    },
    async ({ body, ip }, context) => {
      const login =
        (await context.limits.accounts.take(ip)) ??
        (await context.store.accounts.open(body, await hashPassword(body.password)));
      return isRefused(login) ? login : startSession(context, login, 201);
    },
  ),

  route(
    {
      method: 'post',
      path: '/v1/accounts/tokens',
      summary: 'Sign in as a guest',
      access: anyone,
      body: z.strictObject({ email: emailSchema, password: passwordSchema }),
      answer: sessionSchema,
    },
    async ({ body, ip }, context) => {
      const { store, limits } = context;
      // Apart from the staff's count, which a guest's account of the same name must not clear.
      const attempt = `guest ${ip} ${body.email}`;
      const limited = (await limits.accounts.take(ip)) ?? (await limits.signIn.take(attempt));
      if (limited) return limited;
      const login = await store.accounts.loginOf(body.email);
      if (!(await checkPassword(body.password, login?.passwordHash)) || !login) {
        return refuse('unauthenticated', 'The e-mail address or the password is wrong.');
      }

      await limits.signIn.forget(attempt);
      return startSession(context, login);
    },
  ),

  route(
    {
      method: 'post',
      path: '/v1/accounts/password-resets',
      isRepeatableByGuests: true,
      summary: 'E-mail a link that sets a new password. The answer is the same with no account',
      access: anyone,
      body: z.strictObject({
        email: emailSchema,
        location: idSchema.meta({ description: 'Whose storefront the link opens.' }),
        language: z.enum(LANGUAGES).default('en'),
      }),
    },
    async ({ body, ip }, context) =>
      (await context.limits.accounts.take(ip)) ?? (await requestReset(context, body)) ?? NO_CONTENT,
  ),

  route(
    {
      method: 'post',
      path: '/v1/accounts/password',
      isRepeatableByGuests: true,
      summary: "Set a new password with a link's token, which ends the account's older tokens",
      access: anyone,
      body: z.strictObject({ resetToken: z.string().max(1000), password: newPasswordSchema }),
      answer: sessionSchema,
    },
    async ({ body, ip }, context) => {
      const login =
        (await context.limits.accounts.take(ip)) ?? (await resetPassword(context, body));
      return isRefused(login) ? login : startSession(context, login);
    },
  ),
];

async function startSession(
  { store, tokens }: Context,
  { accountId, generation }: Login,
  status = 200,
): Promise<Reply<SessionView> | Refused> {
  const account = await store.contacts.account(accountId);
  if (!account) return INVALID_TOKEN;
  const expiresAt = Date.now() + TOKEN_LIFETIME;
  const token = await tokens.sign(
    { kind: 'account', accountId, generation, session: newId() },
    expiresAt,
  );
  return { status, body: { token, account } };
}
