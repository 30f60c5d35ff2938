import { z } from 'zod';
import { phrase } from '../domain/language/phrase.js';
import { ACTOR_ROLES } from '../domain/staff/access.js';
import { LIMITS } from '../domain/limits.js';
import { ORDER_TYPES } from '../domain/locations/location.js';
import { ALLERGENS } from '../domain/menu/allergens.js';
import { ORDER_STATUSES, TICKET_STATUSES } from '../domain/orders/order.js';
import type { OrderView } from '../domain/orders/view.js';
import { PAYMENT_STATUSES } from '../domain/payments/payments.js';
import { contactSchema } from './contact.js';
import { deliverySchema } from './delivery.js';
import {
  anyIdSchema,
  idSchema,
  moneySchema,
  nameSchema,
  noteSchema,
  percentSchema,
  pointSchema,
  reasonSchema,
  timeSchema,
} from './fields.js';
import { TENDER_METHODS } from '../domain/payments/tender-kinds.js';
import { accountRefSchema, codeSchema } from './value-accounts.js';

const MAX_PAYMENTS = 10;

const optionPathSchema = z
  .string()
  .max(200)
  .regex(/^[\w.-]+(\/[\w.-]+)+$/)
  .meta({ description: '`PARENT/OPTION`, where several chosen options share a nested group.' });

export const lineSchema = z.strictObject({
  item: idSchema,
  quantity: z.int().min(1).max(LIMITS.quantityPerLine),
  variant: idSchema.optional(),
  modifiers: z
    .array(z.union([idSchema, optionPathSchema]))
    .max(LIMITS.optionsPerLine)
    .optional(),
  note: noteSchema.optional(),
  price: moneySchema.optional().meta({ description: 'For a dish with `hasOpenPrice`.' }),
  grams: z
    .int()
    .min(1)
    .max(LIMITS.gramsPerLine)
    .optional()
    .meta({ description: 'For a dish that is `soldByWeight`, without its container.' }),
});

export const addressSchema = pointSchema
  .partial()
  .extend({ text: noteSchema.min(1), postcode: nameSchema.max(20).optional() })
  .refine(({ lat, lng }) => (lat === undefined) === (lng === undefined), {
    path: ['lng'],
    error: phrase('and lat must be given together').key,
  });

export const basketSchema = z.strictObject({
  type: z.enum(ORDER_TYPES),
  lines: z.array(lineSchema).min(1).max(LIMITS.linesPerOrder),
  note: noteSchema.optional(),
  tip: moneySchema.optional(),
  promoCode: z.string().trim().min(1).max(64).optional(),
  address: addressSchema.optional(),
  table: nameSchema.max(20).optional(),
  scheduledFor: timeSchema.optional(),
  group: nameSchema
    .optional()
    .meta({ description: "Staff give a group's prices. A badge that pays brings its own." }),
  override: z.strictObject({ reason: reasonSchema }).optional().meta({
    description: 'Staff sell although the location has closed, or its stock count is too low.',
  }),
});

const amount = z.int().min(1).optional();
export const cardTokenSchema = z.string().min(1).max(500);
export const cardPaymentSchema = z.strictObject({
  method: z.literal('card'),
  token: cardTokenSchema.meta({
    description: "At Square, a space and the buyer's verification token may follow it.",
  }),
  amount,
});
export const externalPaymentSchema = z.strictObject({
  method: z.literal('external'),
  tender: idSchema.meta({ description: "One of the location's `tenders`." }),
  amount,
});
export const readerPaymentSchema = z.strictObject({
  method: z.literal('reader'),
  reader: anyIdSchema.meta({ description: "One of the location's card readers." }),
  amount,
});
export const valuePaymentSchema = z.strictObject({
  method: z.literal('value_account'),
  code: codeSchema.meta({ description: 'Its code or, from its signed-in holder, its id.' }),
  amount,
});

export const drawerField = {
  drawer: anyIdSchema.optional().meta({ description: "For its cash. By default, the screen's." }),
};
const paymentSchema = z.discriminatedUnion('method', [
  cardPaymentSchema,
  z.strictObject({
    method: z.literal('cash'),
    amount,
    ...drawerField,
    later: z.boolean().optional().meta({
      description:
        "Staff's cash counts as taken, unless this is true. A guest's always comes later.",
    }),
  }),
  externalPaymentSchema,
  valuePaymentSchema,
]);

export const checkoutSchema = basketSchema.extend({
  customer: contactSchema,
  payments: z
    .array(z.discriminatedUnion('method', [...paymentSchema.options, readerPaymentSchema]))
    .max(MAX_PAYMENTS),
  expectedTotal: z.int().min(0).optional(),
  cartId: idSchema.optional().meta({ description: 'A cart to delete once the order is placed.' }),
});

export const loadSchema = z.strictObject({
  location: idSchema,
  amount: moneySchema.min(1),
  payments: checkoutSchema.shape.payments,
});

export const editSchema = z
  .strictObject({
    add: z.array(lineSchema).max(LIMITS.linesPerOrder).default([]),
    remove: z
      .array(z.strictObject({ id: idSchema, quantity: z.int().min(1) }))
      .max(LIMITS.linesPerOrder)
      .default([]),
    payments: z.array(paymentSchema).max(MAX_PAYMENTS).default([]),
    reason: noteSchema.optional(),
  })
  .refine(({ add, remove }) => add.length + remove.length > 0, {
    path: ['add'],
    error: phrase('or remove must name a dish').key,
  });

export const adjustmentSchema = z
  .strictObject({
    kind: z.enum(['comp', 'discount']),
    lines: z
      .array(z.strictObject({ id: idSchema, quantity: z.int().min(1) }))
      .min(1)
      .max(LIMITS.linesPerOrder)
      .optional(),
    percentOff: percentSchema.gt(0).optional(),
    amountOff: moneySchema.min(1).optional(),
    reason: reasonSchema,
  })
  .refine(({ percentOff, amountOff }) => percentOff === undefined || amountOff === undefined, {
    path: ['amountOff'],
    error: phrase('and percentOff cannot be given together').key,
  })
  .refine(
    ({ kind, percentOff, amountOff }) => kind === 'comp' || (percentOff ?? amountOff) !== undefined,
    {
      path: ['percentOff'],
      error: phrase('or amountOff must be given for a discount').key,
    },
  );

export type LoadBody = z.infer<typeof loadSchema>;
export type EditBody = z.infer<typeof editSchema>;
export type CheckoutBody = z.infer<typeof checkoutSchema>;

const share = { subtotal: z.int(), discount: z.int(), tax: z.int(), total: z.int() };
export const totalsSchema = z
  .object({ ...share, fees: z.int(), tip: z.int() })
  .meta({ id: 'Totals' });

const progress = {
  fireAt: timeSchema,
  startedAt: timeSchema.nullable(),
  readyAt: timeSchema.nullable(),
};
const status = z.enum(ORDER_STATUSES);

export const orderLineSchema = z.object({
  id: z.string(),
  item: z.string(),
  name: z.string(),
  quantity: z.int(),
  variant: z.string().optional(),
  variantName: z.string().optional().meta({ description: 'With its weight, if it was weighed.' }),
  grams: z.int().optional(),
  modifiers: z.array(z.string()),
  options: z.array(
    z.object({
      id: z.string(),
      path: z.string().optional(),
      name: z.string(),
      price: z.int(),
      effect: z.enum(['add', 'remove']),
    }),
  ),
  note: z.string().optional(),
  unitPrice: z.int(),
  ...share,
  comp: z.int().optional().meta({ description: 'The part of `discount` that was comped.' }),
  allergens: z.array(z.enum(ALLERGENS)),
  prepSeconds: z.int(),
  revision: z.int(),
  ticketId: z.string().nullable(),
  seat: z.int().optional(),
  course: z.int().optional(),
  ...progress,
});

const taken = { captured: z.int(), refunded: z.int() };
const tenderSchema = z.object({
  id: z.string(),
  method: z.enum(TENDER_METHODS),
  tender: z.string().optional(),
  valueAccount: accountRefSchema.optional(),
  surplus: z.int().optional().meta({
    description: 'The part of `refunded` that a comp or discount gave back after the capture.',
  }),
  status: z.enum(PAYMENT_STATUSES),
  amount: z.int(),
  ...taken,
  card: z.object({ brand: z.string(), last4: z.string() }).optional(),
});
const orderPaymentSchema = z.object({
  held: z.int(),
  ...taken,
  nextAction: z
    .discriminatedUnion('type', [
      z.object({ type: z.literal('stripe'), clientSecret: z.string() }),
      z.object({ type: z.literal('sandbox') }),
    ])
    .optional()
    .meta({ description: "What the guest's browser must do for 3-D Secure." }),
});

export const orderFields = z.object({
  id: z.string(),
  number: z.int().meta({ description: 'Counts from 1 each day, at each location.' }),
  location: z.string(),
  day: z.string(),
  type: z.enum(ORDER_TYPES),
  status,
  version: z.int(),
  currency: z.string(),
  note: z.string().optional(),
  table: z.string().optional(),
  isCheck: z.literal(true).optional().meta({
    description: "It is a table's check, which has prices and payments but no tickets.",
  }),
  round: z
    .object({
      check: z.string(),
      tab: z.string().optional(),
      course: z.int().optional(),
      isHeld: z.boolean(),
    })
    .optional()
    .meta({ description: 'It is a round on a check, and has tickets but no prices.' }),
  load: accountRefSchema
    .optional()
    .meta({ description: 'It is no sale, but pays money into this value account.' }),
  promoCode: z.string().optional(),
  isVip: z.boolean().optional(),
  isExpedited: z.boolean().optional(),
  revision: z.int().meta({ description: 'Grows with each edit.' }),
  removed: z.array(
    z.object({
      name: z.string(),
      quantity: z.int(),
      ticketId: z.string().nullable(),
      revision: z.int(),
    }),
  ),
  shortage: z
    .object({
      lines: z.array(z.object({ id: z.string(), quantity: z.int(), missing: z.array(z.string()) })),
      decideBy: timeSchema,
    })
    .nullable()
    .meta({
      description:
        'Dishes that have run out. Answer with an edit that removes them, or a cancellation; at `decideBy` they are dropped.',
    }),
  lines: z.array(orderLineSchema.extend({ parts: z.array(orderLineSchema).optional() })),
  totals: totalsSchema,
  payment: orderPaymentSchema,
  tenders: z.array(tenderSchema),
  atReader: z
    .object({ id: z.string(), reader: z.string(), amount: z.int() })
    .optional()
    .meta({ description: 'The payment for which a card reader waits for a card.' }),
  cashDue: z.int().meta({ description: 'Below 0 until cash that is owed has been handed back.' }),
  smallestCoin: z.int().optional(),
  lastPayment: z
    .object({ method: z.enum(TENDER_METHODS), amount: z.int() })
    .optional()
    .meta({ description: 'The payment that can still be undone.' }),
  cashTaken: z.int(),
  isPayLater: z
    .boolean()
    .meta({ description: 'Such an order is not handed over while `cashDue` is above 0.' }),
  tickets: z.array(
    z.object({
      id: z.string(),
      station: z.string(),
      status: z.enum(TICKET_STATUSES),
      revision: z.int(),
      estimateSeconds: z.int(),
      ...progress,
    }),
  ),
  delivery: deliverySchema.nullable(),
  history: z.array(
    z.object({
      from: z.enum(['CART_ACTIVE', ...ORDER_STATUSES]),
      to: status,
      by: z.enum(ACTOR_ROLES),
      byId: z.string().optional(),
      reason: z.string(),
      at: timeSchema,
    }),
  ),
  createdAt: timeSchema,
  scheduledFor: timeSchema.nullable(),
  firstPromisedAt: timeSchema,
  promisedAt: timeSchema,
  settledAt: timeSchema
    .nullable()
    .meta({ description: 'When its money, stock and tickets were all dealt with.' }),
});

export const orderSchema = orderFields.meta({ id: 'Order' }) satisfies z.ZodType<OrderView>;

export const orderWithTokenSchema = orderSchema.extend({ accessToken: z.string() });
