import { z } from 'zod';
import { phrase } from '../domain/language/phrase.js';
import { LIMITS } from '../domain/limits.js';
import { LATEST_DAY_END, MIDNIGHT } from '../domain/locations/business-day.js';
import { isTimeZone } from '../domain/calendar.js';
import { isCurrency } from '../domain/currency.js';
import {
  COURIER_SERVICES,
  hasPrinter,
  ORDER_TYPES,
  PAYMENT_PROVIDERS,
  type Location,
} from '../domain/locations/location.js';
import { messageOf } from '../platform/validate.js';
import {
  daySchema,
  echoedId,
  hoursSchema,
  idSchema,
  listWithIds,
  moneySchema,
  nameSchema,
  noteSchema,
  nullable,
  percentSchema,
  pointSchema,
  timesSchema,
  textSchema,
} from './fields.js';
import { APPROVALS } from '../domain/staff/access.js';

const MAX_STATIONS = 50;
const MAX_ACCEPT_SECONDS = 24 * 60 * 60;

const orderType = z.enum(ORDER_TYPES);
const rateSchema = z.strictObject({
  class: idSchema.optional(),
  type: orderType.optional(),
  percent: percentSchema,
});
const zoneTerms = z.strictObject({
  id: idSchema,
  name: nullable(nameSchema),
  fee: moneySchema,
  minimum: moneySchema
    .default(0)
    .meta({ description: 'The least subtotal that is delivered here.' }),
  travelMinutes: z.int().min(0).max(240).default(20),
});
const zoneSchema = z.union([
  zoneTerms.extend({ center: pointSchema, radiusMeters: z.number().min(1).max(1_000_000) }),
  zoneTerms.extend({ polygon: z.array(pointSchema).min(3).max(500) }),
  zoneTerms.extend({
    postcodes: z.array(nameSchema.max(20)).min(1).max(2000).meta({
      description: 'Whole codes, their part before the space, or beginnings such as `902*`.',
    }),
  }),
]);

export const printerSchema = z.strictObject({
  host: z.union([z.hostname(), z.ipv6()]),
  port: z.int().min(1).max(65_535).default(9100),
  columns: z.literal([32, 42, 48]).default(42),
  fallbackStation: idSchema.optional(),
});
const stationSchema = z.strictObject({
  id: idSchema,
  name: nameSchema,
  capacity: z
    .int()
    .min(1)
    .max(200)
    .optional()
    .meta({ description: 'How many dishes it cooks at once. Without this, any number.' }),
  firesAtOnce: z
    .boolean()
    .optional()
    .meta({ description: 'Its tickets do not wait to finish with the rest of the order.' }),
  printer: printerSchema.optional(),
  printDevice: idSchema.nullable().optional().meta({
    description: "One of the location's print devices, in place of `printer`. Null takes it away.",
  }),
});

// Not translated: it is stored as a name, which the owner can change.
const FIRST_STATION = { id: 'kitchen', name: 'Kitchen' };

export const locationBody = z.strictObject({
  id: echoedId,
  name: nameSchema,
  currency: z
    .string()
    .refine(isCurrency, phrase('must be a currency code in capitals, such as USD').key),
  timeZone: z
    .string()
    .max(100)
    .refine(isTimeZone, phrase('must be a time zone such as Europe/London').key),
  dayEndsAt: z
    .string()
    .regex(/^\d\d:[0-5]\d$/, phrase('must be a time of day such as 03:00').key)
    .refine(
      (time) => time <= LATEST_DAY_END,
      messageOf(
        phrase('must be from {earliest} to {latest}', {
          earliest: MIDNIGHT,
          latest: LATEST_DAY_END,
        }),
      ),
    )
    .default(MIDNIGHT)
    .meta({
      description: 'What happens after midnight and before this belongs to the day before.',
    }),
  dailyReport: z.boolean().default(true).meta({
    description: "E-mails each day's figures to those in charge, after its closing check.",
  }),
  accent: nullable(
    z.string().regex(/^#[\da-fA-F]{6}$/, phrase('must be a colour such as #1d4ed8').key),
  ),
  address: noteSchema.nullish().meta({ description: 'For receipts. It may have several lines.' }),
  taxId: nameSchema.nullish().meta({ description: 'For receipts, such as a VAT number.' }),
  phone: nullable(
    z
      .string()
      .regex(
        /^\+[\d ().-]{5,30}$/,
        phrase('must be an international number such as +1 415 555 0100').key,
      ),
  ),
  tax: z
    .strictObject({
      percent: percentSchema,
      included: z.boolean(),
      rates: z.array(rateSchema).max(50).optional(),
    })
    .default({ percent: 0, included: false }),
  serviceFee: nullable(
    z.strictObject({
      percent: percentSchema.default(0),
      amount: moneySchema.default(0),
      types: z
        .array(orderType)
        .max(ORDER_TYPES.length)
        .default([...ORDER_TYPES]),
    }),
  ),
  deliveryZones: listWithIds(zoneSchema, 50).default([]),
  couriers: z
    .strictObject({
      service: z.enum(COURIER_SERVICES).default('own'),
      leadMinutes: z
        .int()
        .min(0)
        .max(120)
        .default(10)
        .meta({ description: 'How long before the food is ready a courier is booked.' }),
    })
    .prefault({}),
  doorDash: z
    .strictObject({
      businessId: z.string().trim().min(1).max(64).optional(),
      storeId: z.string().trim().min(1).max(64).optional(),
      alcoholCategories: z.array(nameSchema).max(50).optional().meta({
        description:
          'An order with a dish of these is flagged, so that the courier checks the age.',
      }),
    })
    .optional()
    .meta({ description: 'The ids that this restaurant has in DoorDash Drive.' }),
  hours: nullable(hoursSchema),
  holidays: z
    .array(
      z.strictObject({
        day: daySchema,
        name: nullable(nameSchema),
        hours: z.array(timesSchema).max(10).default([]),
      }),
    )
    .max(400)
    .default([]),
  organisation: idSchema.optional().meta({
    description: "For a new location: the caller's own unless given. It never changes.",
  }),
  followsMasterMenu: z.boolean().optional().meta({
    description: "Takes its organisation's master menu. Left out, it stays as it is.",
  }),
  paymentProvider: z.enum(PAYMENT_PROVIDERS).optional(),
  paymentAccount: idSchema.nullish().meta({
    description:
      "One of its organisation's, or null for the environment's keys. Left out, it stays as it is.",
  }),
  squareLocationId: nullable(idSchema).meta({
    description: "Square's own id for this location. Left out, it stays as it is.",
  }),
  guestsMayPayCash: z.boolean().default(false),
  guestLimits: z
    .strictObject({
      maxItems: z.int().min(1).optional().meta({ description: "The units in one guest's order." }),
      maxUnpaidOrders: z.int().min(1).max(1000).optional().meta({
        description: 'The open orders that one guest or internet address has not paid for.',
      }),
    })
    .optional()
    .meta({ description: 'Past either comes `guest_limit`. Left out, they stay as they are.' }),
  approvals: z.array(z.enum(APPROVALS)).max(APPROVALS.length).optional().meta({
    description:
      "What a cashier needs a manager's PIN for. Left out, it stays as it is, like the next four.",
  }),
  tillsNeedPin: z
    .boolean()
    .optional()
    .meta({ description: 'A counter screen sells only for someone who has given their PIN.' }),
  tenders: listWithIds(z.strictObject({ id: idSchema, name: nameSchema }), 20)
    .optional()
    .meta({ description: 'External tenders: ways to pay that staff take outside Hotpass.' }),
  smallestCoin: z
    .int()
    .min(1)
    .max(10_000)
    .optional()
    .meta({ description: 'In minor units, such as 5 in Switzerland. Cash is rounded to it.' }),
  accounting: z
    .strictObject({
      codes: z
        .array(z.strictObject({ account: textSchema.min(1).max(250), code: nameSchema }))
        .max(200),
      noTaxRate: nameSchema.optional(),
    })
    .optional()
    .meta({
      description: "Your own codes for the journal's accounts, for the accountant's download.",
    }),
  tableService: z
    .strictObject({
      guestsMayJoin: z.boolean().optional().meta({
        description: "Guests who type a check's code can add rounds to it, and pay their part.",
      }),
      serviceCharge: z
        .strictObject({ percent: percentSchema, fromGuests: z.int().min(1).max(999) })
        .nullish()
        .meta({ description: 'Added to the checks of parties of this size or more.' }),
      caseAfterHours: z.int().min(1).max(48).optional().meta({
        description: 'A check that is open for this long becomes a case. By default, 6.',
      }),
    })
    .optional()
    .meta({ description: 'Left out, it stays as it is.' }),
  preOrderDays: z.int().min(LIMITS.daysAhead).max(LIMITS.preOrderDays).optional().meta({
    description:
      'How far ahead orders are taken. Past six days, a card is charged at once. Left out, it stays as it is, like the next.',
  }),
  valueAccounts: z
    .strictObject({
      areTaken: z
        .boolean()
        .optional()
        .meta({ description: 'Its screens offer badges and gift cards as a way to pay.' }),
      areSoldOnline: z
        .boolean()
        .optional()
        .meta({ description: 'Guests can buy gift cards, and top up, by card.' }),
    })
    .optional(),
  acceptWithinSeconds: z.int().min(2).max(MAX_ACCEPT_SECONDS).default(300),
  decideWithinSeconds: z
    .int()
    .min(2)
    .max(MAX_ACCEPT_SECONDS)
    .default(300)
    .meta({ description: 'How long a guest has to swap, drop or cancel once a dish has run out.' }),
  isDemo: z
    .boolean()
    .default(false)
    .meta({ description: 'While it takes sandbox payments, its stock is refilled every hour.' }),
  autoAccept: z
    .strictObject({ screen: z.boolean().default(true), printer: z.boolean().default(false) })
    .prefault({}),
  slots: nullable(
    z.strictObject({
      minutes: z.int().min(5).max(1440),
      maxOrders: z.int().min(0).optional(),
      maxItems: z.int().min(0).optional(),
    }),
  ),
  stations: listWithIds(stationSchema, MAX_STATIONS)
    .min(1)
    .refine(
      (stations) =>
        stations.every(
          ({ printer }) =>
            printer?.fallbackStation === undefined ||
            stations.some((other) => other.id === printer.fallbackStation && hasPrinter(other)),
        ),
      phrase('must have a printer at each fallbackStation').key,
    )
    .default([FIRST_STATION]),
});

export const locationSchema = locationBody
  .extend({ id: z.string(), organisation: idSchema, paymentProvider: z.enum(PAYMENT_PROVIDERS) })
  .meta({ id: 'Location' }) satisfies z.ZodType<Location>;
