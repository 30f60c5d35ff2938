import { z } from 'zod';
import { ALLERGENS, DIETS } from '../domain/menu/allergens.js';
import type { OfferedGroup } from '../domain/menu/offer.js';
import { commaSeparated, daySchema, hoursSchema, timeSchema } from './fields.js';
import { allergensSchema, dietsSchema, nutritionSchema } from './menu.js';

const priced = { id: z.string(), name: z.string(), price: z.int() };

const labels = {
  barcodes: z.array(z.string()).optional(),
  nutrition: nutritionSchema
    .optional()
    .meta({ description: 'Of a portion without options, or of 100 g.' }),
};

export const imageSchema = z.object({ small: z.string(), medium: z.string(), large: z.string() });

const groupSchema: z.ZodType<OfferedGroup> = z
  .object({
    id: z.string(),
    name: z.string(),
    min: z.int(),
    max: z.int(),
    options: z.array(
      z.object({
        ...priced,
        effect: z.enum(['add', 'remove']),
        isDefault: z.boolean(),
        allergens: allergensSchema,
        available: z.boolean(),
        modifierGroups: z.array(z.lazy(() => groupSchema)),
      }),
    ),
  })
  .meta({ id: 'OfferedGroup' });

export const offerSchema = z
  .object({
    ...priced,
    priceFrom: z
      .int()
      .meta({ description: '`price` and the cheapest options that must be chosen.' }),
    description: z.string().nullable(),
    category: z.string().nullable(),
    image: imageSchema.nullable(),
    special: z.object({ name: z.string(), usualPrice: z.int() }).nullable(),
    available: z.boolean(),
    whyNot: z.enum(['sold_out', 'not_served_now']).nullable(),
    hours: hoursSchema.nullable(),
    diets: dietsSchema,
    allergens: allergensSchema
      .nullable()
      .meta({ description: 'Whichever options are chosen. Null for not declared.' }),
    knownAllergens: allergensSchema.meta({
      description:
        'What it or its ingredients declare. Where `allergens` is null, it may hold more.',
    }),
    hasOpenPrice: z.boolean().optional().meta({ description: 'Only staff can order it.' }),
    portionsLeft: z.int().nullable(),
    soldByWeight: z.boolean().optional().meta({ description: 'Its price is for a kilogram.' }),
    tareGrams: z.int().optional(),
    isInCycle: z.boolean().optional().meta({ description: 'It is served on some days only.' }),
    ...labels,
    variants: z.array(z.object({ ...priced, ...labels, available: z.boolean() })),
    modifierGroups: z.array(groupSchema),
  })
  .meta({ id: 'Offer' });

export const publicMenuSchema = z.object({
  name: z.string(),
  currency: z.string(),
  timeZone: z.string(),
  version: z.int(),
  isOpen: z.boolean(),
  opensAt: timeSchema
    .nullable()
    .meta({ description: 'Set while it is closed, if it opens within a week.' }),
  pausedUntil: timeSchema.nullable().meta({ description: "Set while guests' ordering is paused." }),
  day: daySchema,
  hasCycle: z.boolean(),
  priceGroups: z.array(z.string()),
  categories: z.array(z.string()),
  items: z.array(offerSchema),
});

export type OfferView = z.infer<typeof offerSchema>;
export type PublicMenu = z.infer<typeof publicMenuSchema>;

export const dietaryQuery = z.object({
  diet: commaSeparated(z.array(z.enum(DIETS))),
  without: commaSeparated(z.array(z.enum(ALLERGENS))).meta({
    description: 'Allergens. Dishes that declare none at all are left out too.',
  }),
});
