import { z } from 'zod';
import { isTimeZone } from '../../domain/calendar.js';
import { isCurrency } from '../../domain/currency.js';
import { PAYMENT_PROVIDERS, type Location } from '../../domain/location.js';
import { echoedId, idSchema, listWithIds, nameSchema, percentSchema } from './fields.js';

const MAX_STATIONS = 50;
const MAX_ACCEPT_SECONDS = 24 * 60 * 60;

export const locationBody = z.strictObject({
  id: echoedId,
  name: nameSchema,
  currency: z.string().refine(isCurrency, 'must be a currency code in capitals, such as USD'),
  timeZone: z.string().max(100).refine(isTimeZone, 'must be a time zone such as Europe/London'),
  tax: z
    .strictObject({ percent: percentSchema, included: z.boolean() })
    .default({ percent: 0, included: false }),
  paymentProvider: z.enum(PAYMENT_PROVIDERS).optional(),
  guestsMayPayCash: z.boolean().default(false),
  acceptWithinSeconds: z.int().min(2).max(MAX_ACCEPT_SECONDS).default(300),
  stations: listWithIds(z.strictObject({ id: idSchema, name: nameSchema }), MAX_STATIONS)
    .min(1)
    .default([{ id: 'kitchen', name: 'Kitchen' }]),
});

export const locationSchema = locationBody
  .extend({ id: z.string(), paymentProvider: z.enum(PAYMENT_PROVIDERS) })
  .meta({ id: 'Location' }) satisfies z.ZodType<Location>;
