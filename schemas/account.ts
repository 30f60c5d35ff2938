import { z } from 'zod';
import type { Account } from '../domain/guests/account.js';
import { LIMITS } from '../domain/limits.js';
import { phoneSchema } from './contact.js';
import { nameSchema } from './fields.js';
import { addressSchema } from './order.js';

export const accountDetailsSchema = z.strictObject({
  name: nameSchema,
  phone: phoneSchema.nullable(),
  addresses: z.array(addressSchema).max(LIMITS.addressesPerAccount),
  preferences: z.strictObject({
    email: z.boolean().meta({ description: 'Whether orders send e-mail.' }),
  }),
});

export const accountSchema = z
  .object({ id: z.string(), email: z.string(), ...accountDetailsSchema.shape })
  .meta({ id: 'Account' }) satisfies z.ZodType<Account>;

export const sessionSchema = z.object({ token: z.string(), account: accountSchema });

export type AccountView = z.infer<typeof accountSchema>;
export type SessionView = z.infer<typeof sessionSchema>;
