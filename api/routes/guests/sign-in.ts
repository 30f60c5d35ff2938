import { z } from 'zod';
import {
  askForReset,
  setNewPassword,
  signInGuest,
  signUp,
} from '../../../application/guests/sign-in.js';
import { LANGUAGES } from '../../../domain/guests/contact.js';
import { sessionSchema } from '../../../schemas/account.js';
import {
  emailSchema,
  idSchema,
  nameSchema,
  newPasswordSchema,
  passwordSchema,
} from '../../../schemas/fields.js';
import { created, noContent, ok } from '../../replies.js';
import { route } from '../../route.js';

/** The ways by which a guest comes to hold an account's token. */
export const signInRoutes = [
  route({
    method: 'post',
    path: '/v1/accounts',
    isRepeatableByGuests: true,
    summary: "Open a guest's account, which is good at every location",
    useCase: signUp,
    body: z.strictObject({ email: emailSchema, password: newPasswordSchema, name: nameSchema }),
    answer: sessionSchema,
    statuses: [201],
    call: async ({ body }, run) => created(await run(body)),
  }),

  route({
    method: 'post',
    path: '/v1/accounts/tokens',
    summary: 'Sign in as a guest',
    useCase: signInGuest,
    body: z.strictObject({ email: emailSchema, password: passwordSchema }),
    answer: sessionSchema,
    call: async ({ body }, run) => ok(await run(body)),
  }),

  route({
    method: 'post',
    path: '/v1/accounts/password-resets',
    isRepeatableByGuests: true,
    summary: 'E-mail a link that sets a new password. The answer is the same with no account',
    useCase: askForReset,
    body: z.strictObject({
      email: emailSchema,
      location: idSchema.meta({ description: 'Whose storefront the link opens.' }),
      language: z.enum(LANGUAGES).default('en'),
    }),
    call: async ({ body }, run) => noContent(await run(body)),
  }),

  route({
    method: 'post',
    path: '/v1/accounts/password',
    isRepeatableByGuests: true,
    summary: "Set a new password with a link's token, which ends the account's older tokens",
    useCase: setNewPassword,
    body: z.strictObject({ resetToken: z.string().max(1000), password: newPasswordSchema }),
    answer: sessionSchema,
    call: async ({ body }, run) => ok(await run(body)),
  }),
];
