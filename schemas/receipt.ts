import { z } from 'zod';
import { ORDER_TYPES } from '../domain/locations/location.js';
import { RECEIPT_STATES, type Receipt } from '../domain/orders/receipts/receipt.js';
import { anyIdSchema, timeSchema } from './fields.js';
import { totalsSchema } from './order.js';
import { TENDER_METHODS } from '../domain/payments/tender-kinds.js';
import { accountRefSchema } from './value-accounts.js';

const text = z.string().nullable();
const dish = z.object({
  name: z.string(),
  variant: text,
  options: z.array(z.object({ name: z.string(), effect: z.enum(['add', 'remove']) })),
});
const taxes = z.array(z.object({ percent: z.number(), net: z.int(), tax: z.int() }));
const money = z.object({
  method: z.enum(TENDER_METHODS),
  name: z.string().optional(),
  card: z.object({ brand: z.string(), last4: z.string() }).nullable(),
  valueAccount: accountRefSchema.omit({ id: true }).optional(),
  amount: z.int(),
});

export const paymentField = {
  payment: anyIdSchema
    .optional()
    .meta({ description: "One of a check's `payments`, for its payer." }),
};

export const receiptSchema = z
  .object({
    orderId: z.string(),
    number: z.int(),
    receiptNumber: z.int().optional().meta({ description: 'Runs without gaps at its location.' }),
    type: z.enum(ORDER_TYPES),
    table: text,
    state: z.enum(RECEIPT_STATES),
    isTest: z.boolean(),
    at: timeSchema,
    seller: z.object({
      name: z.string(),
      address: text,
      phone: text,
      taxId: text,
      timeZone: z.string(),
    }),
    deliverTo: text,
    currency: z.string(),
    lines: z.array(
      dish.extend({
        id: z.string(),
        parts: z.array(dish),
        quantity: z.int(),
        unitPrice: z.int(),
        amount: z.int(),
        taxPercent: z.number(),
        taxPercents: z.array(z.number()).optional().meta({
          description: 'In place of `taxPercent`, for a meal whose dishes have other rates.',
        }),
      }),
    ),
    promoCode: text,
    fees: z.array(
      z.object({ kind: z.enum(['service', 'delivery']), amount: z.int(), taxPercent: z.number() }),
    ),
    taxIncluded: z.boolean(),
    taxes,
    totals: totalsSchema,
    tenders: z.array(money.extend({ status: z.enum(['held', 'paid']) })),
    refunds: z.array(
      money.extend({
        id: z.string(),
        at: timeSchema,
        status: z.enum(['pending', 'succeeded']),
        lines: z.array(z.object({ name: z.string(), quantity: z.int() })),
        taxes,
        tip: z.int(),
      }),
    ),
    paid: z.int(),
    refunded: z.int(),
    due: z.int(),
    rounding: z.int().optional(),
    joinCode: z
      .string()
      .optional()
      .meta({ description: 'What guests type to join an open check.' }),
    part: money
      .extend({ tip: z.int(), dishes: z.array(z.string()), taxes })
      .optional()
      .meta({ description: 'The part of a check that `payment` names.' }),
  })
  .meta({ id: 'Receipt' }) satisfies z.ZodType<Receipt>;
