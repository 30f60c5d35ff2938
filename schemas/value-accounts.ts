import { z } from 'zod';
import { phrase } from '../domain/language/phrase.js';
import { ENTRY_KINDS } from '../domain/books/journal/entry.js';
import { cleanCode } from '../domain/scanned-code.js';
import {
  ACCOUNT_KINDS,
  ALLOWANCE_PERIODS,
  type AccountTerms,
} from '../domain/value-accounts/account.js';
import { daySchema, moneySchema, nameSchema, textSchema, timeSchema } from './fields.js';

export const codeSchema = textSchema
  .max(100)
  .refine((code) => cleanCode(code) !== '', phrase('must have a letter or a digit').key);

export const accountRefSchema = z.object({
  id: z.string(),
  kind: z.enum(ACCOUNT_KINDS),
  codeEnd: z.string(),
});

export const termsSchema = z.strictObject({
  name: nameSchema.optional(),
  reference: nameSchema
    .optional()
    .meta({ description: "Such as an employee's number. A roster finds it by this." }),
  group: nameSchema.optional().meta({ description: 'Price rules for this group apply to it.' }),
  creditLimit: moneySchema.default(0),
  allowance: z
    .strictObject({
      amount: moneySchema,
      per: z.enum(ALLOWANCE_PERIODS),
      payer: nameSchema.optional(),
    })
    .optional(),
  isBlocked: z.boolean().default(false),
}) satisfies z.ZodType<AccountTerms>;

export const fundsSchema = accountRefSchema.extend({
  name: z.string().optional(),
  group: z.string().optional(),
  currency: z.string(),
  isBlocked: z.boolean(),
  balance: z.int().meta({ description: 'Its own money. Below 0, what it owes.' }),
  held: z.int().meta({ description: 'The part of `balance` that open orders hold.' }),
  allowanceLeft: z.int(),
  available: z
    .int()
    .meta({ description: '`balance` less `held`, with its credit limit and `allowanceLeft`.' }),
});

export const valueAccountSchema = fundsSchema
  .extend({
    ...termsSchema.shape,
    location: z.string(),
    hasOwnCode: z.boolean(),
    isLinked: z.boolean(),
    linkCode: z
      .string()
      .nullish()
      .meta({ description: 'For managers: what its holder types, once, to use it online.' }),
  })
  .meta({ id: 'ValueAccount' });

export const statementSchema = z.object({
  account: valueAccountSchema,
  from: daySchema,
  to: daySchema,
  opening: z.int(),
  closing: z.int(),
  lines: z.array(
    z.object({
      id: z.string(),
      day: daySchema,
      at: timeSchema,
      location: z.string(),
      kind: z.enum(ENTRY_KINDS),
      reason: z.string().optional(),
      amount: z.int().meta({ description: 'What it added to the balance.' }),
      allowance: z.int().meta({ description: 'What it took of the allowance.' }),
      balance: z.int(),
    }),
  ),
});

export const rosterImportedSchema = z.object({
  created: z.int(),
  updated: z.int(),
  unchanged: z.int(),
  changes: z.array(
    termsSchema.extend({ row: z.int(), isNew: z.boolean(), hasNewCode: z.boolean() }),
  ),
  skipped: z.array(z.object({ row: z.int(), reason: z.string() })),
  unread: z.array(z.string()).meta({ description: 'The headings that were taken for nothing.' }),
});

export type FundsView = z.infer<typeof fundsSchema>;
export type ValueAccountView = z.infer<typeof valueAccountSchema>;
export type Statement = z.infer<typeof statementSchema>;
export type RosterImported = z.infer<typeof rosterImportedSchema>;
