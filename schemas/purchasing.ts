import { z } from 'zod';
import { phrase } from '../domain/language/phrase.js';
import { WEEKDAYS } from '../domain/locations/hours.js';
import { sum } from '../domain/money.js';
import { PURCHASING_LIMITS } from '../domain/purchasing/limits.js';
import {
  costOf,
  MAIL_KINDS,
  MAIL_STATUSES,
  PURCHASE_STATUSES,
  referenceOf,
  tally,
  totalOf,
  type PurchaseOrder,
} from '../domain/purchasing/purchase-order.js';
import { iso, isoOrNull } from '../domain/time.js';
import {
  actorSchema,
  daySchema,
  echoedId,
  emailSchema,
  idSchema,
  moneySchema,
  nameSchema,
  noteSchema,
  nullable,
  timeSchema,
} from './fields.js';
import { amountSchema, packSchema } from './stock.js';

function byIngredient<T extends { ingredient: string }>(
  item: z.ZodType<T>,
): z.ZodArray<z.ZodType<T>> {
  return z
    .array(item)
    .max(PURCHASING_LIMITS.productsPerSupplier)
    .refine(
      (items) => new Set(items.map(({ ingredient }) => ingredient)).size === items.length,
      phrase('must not have an ingredient twice').key,
    );
}

const product = {
  ingredient: idSchema,
  code: nullable(nameSchema).meta({ description: "The supplier's own article number." }),
  pack: packSchema,
  packPrice: moneySchema,
};

export const supplierSchema = z.strictObject({
  id: echoedId,
  name: nameSchema,
  email: nullable(emailSchema),
  customerNumber: nullable(nameSchema),
  leadDays: z.int().min(0).max(PURCHASING_LIMITS.leadDays).default(1),
  deliveryDays: z
    .array(z.enum(WEEKDAYS))
    .min(1)
    .max(7)
    .default([...WEEKDAYS]),
  orderBy: nullable(
    z
      .string()
      .regex(/^([01]\d|2[0-3]):[0-5]\d$/, phrase('must be a time of day such as 15:00').key),
  ).meta({ description: "An order from this time on counts as the next day's." }),
  coverDays: z
    .int()
    .min(1)
    .max(PURCHASING_LIMITS.coverDays)
    .default(3)
    .meta({ description: 'How many days a delivery should last.' }),
  approvalLimit: moneySchema
    .default(0)
    .meta({ description: 'What may be ordered within 24 hours without a manager.' }),
  products: byIngredient(
    z.strictObject({ ...product, preferred: z.boolean().default(false) }),
  ).default([]),
});

export const draftSchema = z.strictObject({
  lines: byIngredient(
    z.strictObject({
      ingredient: idSchema,
      packs: z.int().min(1).max(PURCHASING_LIMITS.packsPerLine),
    }),
  ).min(1),
  note: nullable(noteSchema).meta({ description: 'For the supplier.' }),
});

export const arrivalSchema = z.strictObject({
  lines: byIngredient(
    z.strictObject({
      ingredient: idSchema,
      packs: amountSchema.min(0.001),
      packPrice: moneySchema.optional().meta({ description: 'If it is not the price ordered.' }),
    }),
  )
    .min(1)
    .optional()
    .meta({ description: 'Without these, all that is still due.' }),
});

const act = { by: actorSchema, at: timeSchema };

export const purchaseOrderSchema = z
  .object({
    id: z.string(),
    reference: z.string().meta({ description: 'What the supplier sees, such as PO-12.' }),
    supplier: z.object({ id: z.string(), name: z.string() }),
    status: z.enum(PURCHASE_STATUSES),
    automatic: z.boolean().meta({ description: 'No person has chosen or changed its lines.' }),
    currency: z.string(),
    lines: z.array(
      z.object({
        ...product,
        name: z.string(),
        packs: z.int(),
        packsReceived: z.number(),
        total: z.int(),
      }),
    ),
    total: z.int(),
    receivedTotal: z.int().meta({ description: 'What has come, at the prices paid.' }),
    note: z.string().nullable(),
    expectedOn: daySchema,
    createdBy: actorSchema,
    createdAt: timeSchema,
    approval: z.object({ ...act, withinLimit: z.boolean() }).nullable(),
    sentAt: timeSchema.nullable(),
    mails: z.array(
      z.object({
        kind: z.enum(MAIL_KINDS),
        status: z.enum(MAIL_STATUSES),
        error: z.string().nullable(),
        at: timeSchema,
      }),
    ),
    receipts: z.array(
      z.object({
        id: z.string(),
        ...act,
        lines: z.array(z.object({ ingredient: z.string(), packs: z.number(), packPrice: z.int() })),
      }),
    ),
    stop: z.object({ ...act, reason: z.string().nullable() }).nullable(),
    version: z.int(),
  })
  .meta({ id: 'PurchaseOrder' });

export type PurchaseView = z.infer<typeof purchaseOrderSchema>;

export function purchaseView(order: PurchaseOrder): PurchaseView {
  const { id, supplier, status, automatic, currency, note, expectedOn, createdBy } = order;
  const dated = <T extends { at: number }>(event: T): Omit<T, 'at'> & { at: string } => ({
    ...event,
    at: iso(event.at),
  });
  return {
    id,
    reference: referenceOf(order),
    supplier: { id: supplier.id, name: supplier.name },
    status,
    automatic,
    currency,
    lines: tally(order).map(({ received, due, ...line }) => ({
      ...line,
      packsReceived: received,
      total: costOf(line),
    })),
    total: totalOf(order),
    receivedTotal: sum(order.receipts.map(totalOf)),
    note,
    expectedOn,
    createdBy,
    createdAt: iso(order.createdAt),
    approval: order.approval && dated(order.approval),
    sentAt: isoOrNull(order.sentAt),
    mails: order.mails.map(dated),
    receipts: order.receipts.map(({ fingerprint, ...receipt }) => dated(receipt)),
    stop: order.stop && dated(order.stop),
    version: order.version,
  };
}
