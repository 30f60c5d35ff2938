import { z } from 'zod';
import { phrase } from '../domain/language/phrase.js';
import { LIMITS } from '../domain/limits.js';
import { ALLERGENS, DIETS } from '../domain/menu/allergens.js';
import { MAX_NESTING } from '../domain/menu/check-menu.js';
import type { MenuCycle } from '../domain/menu/cycle.js';
import {
  DISH_DEFAULTS,
  type Category,
  type Dish,
  type GroupUse,
  type Option,
  type PriceRule,
} from '../domain/menu/menu.js';
import { NUTRIENTS } from '../domain/menu/nutrients.js';
import { cleanCode } from '../domain/scanned-code.js';
import { messageOf } from '../platform/validate.js';
import {
  daySchema,
  echoedId,
  hoursSchema,
  idSchema,
  listWithIds,
  moneySchema,
  nameSchema,
  nullable,
  textSchema,
} from './fields.js';

export const allergensSchema = z.array(z.enum(ALLERGENS)).max(ALLERGENS.length);
export const dietsSchema = z.array(z.enum(DIETS)).max(DIETS.length);
export const scopeFields = {
  items: z.array(idSchema).max(1000).default([]),
  categories: z.array(nameSchema).max(100).default([]),
};

export const nutritionSchema = z
  .partialRecord(z.enum(NUTRIENTS), z.number().min(0).max(100_000))
  .meta({ description: 'Grams, but for `kcal`.' });

const barcodes = z
  .array(
    z
      .string()
      .trim()
      .regex(/^[ -~]{1,64}$/)
      .refine((code) => cleanCode(code) !== '', phrase('must have a letter or a digit').key),
  )
  .max(20)
  .optional();

const priced = { id: idSchema, name: nameSchema, price: moneySchema };
const groupFields = {
  name: nameSchema,
  min: z.int().min(0),
  max: z.int().min(1).max(LIMITS.optionsPerLine),
};
export const recipeSchema = z
  .array(z.strictObject({ ingredient: idSchema, quantity: z.int().min(1).max(1_000_000) }))
  .max(100);
const recipe = recipeSchema.default([]);
const position = z
  .int()
  .min(0)
  .max(1_000_000)
  .optional()
  .meta({ description: 'Its place in the order. Left out, it stays, or comes last.' });

function optionsAt(depth: number): z.ZodType<Option[]> {
  const option = z.strictObject({
    ...priced,
    effect: z.enum(['add', 'remove']).default('add'),
    recipe,
    allergens: allergensSchema.default([]),
    isDefault: z.boolean().default(false),
    item: nullable(idSchema),
    modifierGroups: groupUsesAt(depth + 1),
  });
  return listWithIds(option, LIMITS.optionsPerGroup).min(1);
}

function groupUsesAt(depth: number): z.ZodType<GroupUse[]> {
  if (depth > MAX_NESTING)
    return z
      .array(z.any())
      .max(
        0,
        messageOf(phrase('must be empty: groups nest at most {most} deep', { most: MAX_NESTING })),
      )
      .default([]);
  const own = z.strictObject({ id: idSchema, ...groupFields, options: optionsAt(depth) });
  return z
    .array(z.union([z.strictObject({ shared: idSchema }), own]))
    .max(LIMITS.groupsPerDish)
    .default([]);
}

const fromMaster = z
  .object({ given: z.object({}).loose(), pinned: z.array(z.enum(['price', 'hidden'])) })
  .optional()
  .meta({ description: 'Given for what comes from the master menu. A `PUT` cannot change it.' });

export const groupBody = z.strictObject({
  id: echoedId,
  fromMaster,
  ...groupFields,
  options: optionsAt(1),
});

export const dishBody = z.strictObject({
  id: echoedId,
  fromMaster,
  name: nameSchema,
  description: nullable(textSchema.trim().max(LIMITS.descriptionCharacters)),
  price: moneySchema,
  category: nullable(nameSchema),
  position,
  hidden: z.boolean().default(false),
  hours: nullable(hoursSchema),
  diets: dietsSchema.default([]),
  allergens: nullable(allergensSchema).meta({
    description: 'Null for not declared, and [] for none.',
  }),
  image: nullable(idSchema),
  taxClass: nullable(idSchema),
  station: nullable(idSchema),
  otherStations: z.array(idSchema).max(50).default([]),
  prepSeconds: z.int().min(0).max(86_400).default(DISH_DEFAULTS.prepSeconds),
  needsKitchen: z
    .boolean()
    .optional()
    .meta({ description: 'False makes no ticket. Left out, it stays as it is.' }),
  hasOpenPrice: z
    .boolean()
    .optional()
    .meta({ description: 'Staff give its `price` on each line. Left out, it stays as it is.' }),
  barcodes: barcodes.meta({ description: 'Left out, they stay as they are, like the next three.' }),
  soldByWeight: z
    .boolean()
    .optional()
    .meta({ description: 'Its price and recipe are for a kilogram.' }),
  tareGrams: z.int().min(0).max(LIMITS.gramsPerLine).optional(),
  nutrition: nutritionSchema.nullish().meta({
    description: 'Of a portion, or of 100 g. With null, it is summed from the ingredients.',
  }),
  recipe,
  variants: listWithIds(
    z.strictObject({ ...priced, recipe, barcodes }),
    LIMITS.variantsPerDish,
  ).default([]),
  modifierGroups: groupUsesAt(1),
  components: z
    .array(z.strictObject({ item: idSchema, quantity: z.int().min(1).max(20).default(1) }))
    .max(20)
    .default([]),
  externalId: textSchema.max(LIMITS.nameCharacters).nullable().optional(),
}) satisfies z.ZodType<Omit<Dish, 'id' | 'position' | 'externalId'>>;

export const categoryBody = z.strictObject({
  id: echoedId,
  fromMaster,
  name: nameSchema,
  position,
  hours: nullable(hoursSchema),
}) satisfies z.ZodType<Omit<Category, 'id' | 'position'>>;

export const priceRuleBody = z.strictObject({
  id: echoedId,
  fromMaster,
  name: nameSchema,
  hours: hoursSchema.min(1),
  change: z.union([
    z.strictObject({ percent: z.number().min(-100).max(100).multipleOf(0.01) }),
    z.strictObject({ amount: z.int().min(-LIMITS.priceMinorUnits).max(LIMITS.priceMinorUnits) }),
  ]),
  group: nameSchema
    .nullish()
    .meta({ description: 'It is then only for that group. Left out, it stays as it is.' }),
  ...scopeFields,
}) satisfies z.ZodType<Omit<PriceRule, 'id'>>;

const plannedPortions = z
  .array(z.strictObject({ item: idSchema, quantity: z.int().min(0).max(100_000) }))
  .max(200);
const dishesOfDay = z.array(idSchema).max(200);

export const cycleSchema = z.strictObject({
  startsOn: daySchema,
  days: z.array(dishesOfDay).max(366),
  portions: z
    .array(plannedPortions)
    .max(366)
    .default([])
    .meta({ description: 'For each of `days`, the dishes of which only so many are made.' }),
  exceptions: z
    .array(
      z.strictObject({ day: daySchema, items: dishesOfDay, portions: plannedPortions.default([]) }),
    )
    .max(400)
    .default([]),
}) satisfies z.ZodType<MenuCycle>;
