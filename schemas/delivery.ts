import { z } from 'zod';
import { DELIVERY_STATUSES } from '../domain/delivery/delivery.js';
import type { DeliveryView } from '../domain/delivery/view.js';
import { COURIER_SERVICES } from '../domain/locations/location.js';
import { pageOf, pointSchema, timeSchema } from './fields.js';

export const expectedAtSchema = timeSchema.nullable().meta({
  description: 'When a delivery should be at the door. `promisedAt` is when it leaves the kitchen.',
});

export const deliverySchema = z
  .object({
    status: z.enum(DELIVERY_STATUSES),
    service: z.enum(COURIER_SERVICES),
    attempt: z.int().meta({ description: 'Grows with each courier who drops out.' }),
    problem: z.string().nullable(),
    trackingUrl: z.string().nullable(),
    supportId: z
      .string()
      .optional()
      .meta({ description: "What the courier service's support asks for." }),
    zone: z.string(),
    expectedAt: timeSchema.meta({ description: 'At the door.' }),
    pickedUpAt: timeSchema.nullable(),
    courierId: z.string().optional(),
  })
  .meta({ id: 'Delivery' }) satisfies z.ZodType<DeliveryView>;

const placeSchema = z.object({
  text: z.string(),
  lat: z.number().optional(),
  lng: z.number().optional(),
  postcode: z.string().optional(),
});

export const stopSchema = z
  .object({
    orderId: z.string(),
    number: z.int(),
    from: z.object({
      id: z.string(),
      name: z.string(),
      timeZone: z.string(),
      phone: z.string().nullable(),
    }),
    status: z.enum(DELIVERY_STATUSES),
    zone: z.string(),
    travelMinutes: z.int(),
    isReady: z.boolean(),
    promisedAt: timeSchema,
    items: z.int(),
    currency: z.string(),
    cashDue: z.int(),
    guest: z
      .object({
        name: z.string(),
        phone: z.string().optional(),
        address: placeSchema.optional(),
        note: z.string().optional(),
      })
      .nullable()
      .meta({ description: 'Only for the courier who has it.' }),
  })
  .meta({ id: 'Stop' });

export const termsSchema = z.object({
  canSearch: z.boolean().meta({ description: 'Whether a geocoder is set up.' }),
  zones: z.array(
    z.object({
      id: z.string(),
      name: z.string().nullable(),
      by: z.enum(['position', 'postcode']),
      fee: z.int(),
      minimum: z.int(),
      travelMinutes: z.int(),
    }),
  ),
});

export const foundSchema = pageOf(placeSchema);

export const progressSchema = z.object({
  code: z
    .string()
    .nullable()
    .meta({ description: "What the guest tells the restaurant's own courier at the door." }),
  courier: z.string().nullable().meta({ description: 'A first name.' }),
  position: pointSchema.extend({ at: timeSchema, metersAway: z.int().nullable() }).nullable(),
});

export type Stop = z.infer<typeof stopSchema>;
export type DeliveryTerms = z.infer<typeof termsSchema>;
export type FoundAddresses = z.infer<typeof foundSchema>;
export type DeliveryProgress = z.infer<typeof progressSchema>;
