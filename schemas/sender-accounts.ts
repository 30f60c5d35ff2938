import { isSupportedCountry } from 'libphonenumber-js/min';
import { z } from 'zod';
import { phrase } from '../domain/language/phrase.js';
import { emailSchema, nullable, textSchema } from './fields.js';
import { keySchema } from './payment-accounts.js';

export const mailAccountSchema = z.object({
  host: z
    .string()
    .trim()
    .pipe(z.union([z.hostname(), z.ipv6()])),
  port: z.int().min(1).max(65_535).default(587),
  user: nullable(textSchema.trim().min(1).max(250)),
  from: emailSchema,
});

export const textAccountSchema = z.object({
  accountSid: z
    .string()
    .trim()
    .regex(/^AC\w{1,100}$/, phrase('must begin with AC').key),
  from: z
    .string()
    .overwrite((typed) => typed.replace(/[\s().-]/g, ''))
    .regex(
      /^(\+\d{5,20}|MG\w{1,100})$/,
      phrase('must be a number such as +1 415 555 0100, or a Messaging Service’s MG…').key,
    ),
  countries: z
    .array(
      z
        .string()
        .trim()
        .toUpperCase()
        .refine(
          (code): boolean => isSupportedCountry(code),
          phrase('must be a country such as US').key,
        ),
    )
    .min(1)
    .max(250),
});

const isKept = { description: 'Never read back. Left out, it stays as it is.' };

export const mailAccountBody = mailAccountSchema.extend({
  password: textSchema.min(1).max(500).optional().meta(isKept),
});
export const textAccountBody = textAccountSchema.extend({
  authToken: keySchema.optional().meta(isKept),
});
