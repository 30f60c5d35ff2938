import { z } from 'zod';
import { phrase } from '../domain/language/phrase.js';
import { idSchema, nameSchema } from './fields.js';

/** Pasted keys often come with a space or a line break around them. */
export const keySchema = z
  .string()
  .trim()
  .regex(/^[!-~]{1,500}$/, phrase('must be pasted whole, with no spaces in it').key);

const secret = keySchema.optional().meta({ description: 'Left out, it stays as it is.' });

const shared = {
  name: nameSchema.optional().meta({ description: 'By default, its id.' }),
  location: idSchema.nullish().meta({
    description: "The only location that may use it. Without one, any of the organisation's.",
  }),
};
const stripe = { provider: z.literal('stripe'), publishableKey: keySchema };
const square = { provider: z.literal('square'), applicationId: keySchema };

export const paymentAccountBody = z.discriminatedUnion('provider', [
  z.object({ ...shared, ...stripe, secretKey: secret, webhookSecret: secret }),
  z.object({ ...shared, ...square, accessToken: secret, webhookSignatureKey: secret }),
]);

const stored = {
  id: z.string(),
  name: z.string(),
  location: z.string().nullable(),
  webhookUrl: z.string().meta({ description: 'To enter at the provider.' }),
};

export const paymentAccountSchema = z
  .discriminatedUnion('provider', [
    z.object({ ...stored, ...stripe }),
    z.object({ ...stored, ...square }),
  ])
  .meta({ id: 'PaymentAccount' });

export const testResultSchema = z.object({
  problems: z.array(z.string()).meta({ description: 'Empty if it works.' }),
});

export type PaymentAccountBody = z.infer<typeof paymentAccountBody>;
export type PaymentAccountView = z.infer<typeof paymentAccountSchema>;
