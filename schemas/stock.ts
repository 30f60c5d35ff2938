import { z } from 'zod';
import { phrase } from '../domain/language/phrase.js';
import { LIMITS } from '../domain/limits.js';
import { availableOf, type Ingredient } from '../domain/stock/ingredient.js';
import { isLow } from '../domain/stock/low-stock.js';
import { MOVEMENT_KINDS } from '../domain/stock/movements.js';
import { MEASURES, PACK_DECIMALS, UNITS } from '../domain/stock/units.js';
import {
  actorSchema,
  echoedId,
  idSchema,
  listWithIds,
  moneySchema,
  nameSchema,
  timeSchema,
} from './fields.js';
import { columnChoices, importedSchema, importQuery } from './menu-files.js';
import { allergensSchema, nutritionSchema, recipeSchema } from './menu.js';
import { INGREDIENT_COLUMNS, RECIPE_COLUMNS } from '../importers/stock/columns.js';
import { MEASURE_SYSTEMS } from '../importers/stock/unit-names.js';

const MAX_PURCHASE_UNITS = 20;

export const quantitySchema = z.int().min(0).max(LIMITS.stockQuantity);

export const amountSchema = z
  .number()
  .min(0)
  .max(LIMITS.stockQuantity)
  .refine(
    (amount) => Number(amount.toFixed(PACK_DECIMALS)) === amount,
    phrase('must have at most three decimals').key,
  );

export const packSchema = z.strictObject({
  name: nameSchema,
  amount: amountSchema.positive(),
  measure: z.enum(MEASURES),
});

const essentials = { name: nameSchema, unit: z.enum(UNITS) };
const details = z.strictObject({
  cost: z
    .strictObject({ price: moneySchema, quantity: quantitySchema.min(1) })
    .nullable()
    .meta({
      description: 'So much money for so many recipe units. A delivery with a price replaces it.',
    }),
  purchaseUnits: listWithIds(packSchema.extend({ id: idSchema }), MAX_PURCHASE_UNITS),
  allergens: allergensSchema
    .nullable()
    .meta({ description: 'Null for not declared, and [] for none.' }),
  nutrition: nutritionSchema.nullish().meta({ description: 'For 100 g, 100 ml or one piece.' }),
  lowAt: quantitySchema
    .nullable()
    .meta({ description: 'It is low with no more than this available.' }),
  batch: z
    .strictObject({ yield: quantitySchema.min(1), recipe: recipeSchema.min(1) })
    .nullable()
    .meta({ description: 'Makes it a prepared item: one batch takes `recipe` and gives `yield`.' }),
});

export const ingredientBody = details.partial().extend({ id: echoedId, ...essentials });

const balance = { onHand: z.int(), reserved: z.int(), wasted: z.int() };
export const ingredientSchema = z
  .object({
    id: z.string(),
    ...essentials,
    ...details.shape,
    ...balance,
    available: z.int(),
    isLow: z.boolean(),
  })
  .meta({ id: 'Ingredient' });

export function ingredientView(ingredient: Ingredient): IngredientView {
  return { ...ingredient, available: availableOf(ingredient), isLow: isLow(ingredient) };
}

export const movementSchema = z
  .object({
    id: z.string(),
    kind: z.enum(MOVEMENT_KINDS),
    ingredient: z.string(),
    name: z.string().meta({ description: "The ingredient's, also after it is deleted." }),
    unit: z.enum(UNITS),
    change: z.object(balance).meta({ description: 'For a count, `onHand` is the variance.' }),
    value: z
      .int()
      .nullable()
      .meta({ description: 'What the change of `onHand` was worth at the time.' }),
    counted: z.int().optional(),
    by: actorSchema,
    orderId: z.string().optional(),
    purchaseOrderId: z.string().optional(),
    otherLocationId: z.string().optional(),
    reason: z.string().optional(),
    reverses: z.string().optional().meta({ description: 'The id of the movement that it undoes.' }),
    isReversed: z.boolean(),
    at: timeSchema,
  })
  .meta({ id: 'Movement' });

const costing = {
  id: z.string(),
  name: z.string(),
  price: z.int(),
  cost: z
    .int()
    .nullable()
    .meta({ description: 'Null with no recipe, or with `uncosted` ingredients.' }),
  margin: z.int().nullable().meta({ description: 'The price without tax, less the cost.' }),
  marginPercent: z.number().nullable(),
  uncosted: z.array(z.string()),
};
export const dishCostingSchema = z.object({
  ...costing,
  variants: z.array(z.object(costing)),
  options: z.array(z.object(costing)),
});

export const stockImportQuery = importQuery
  .pick({ dryRun: true, encoding: true, decimalMark: true })
  .extend({
    measures: z
      .enum(MEASURE_SYSTEMS)
      .optional()
      .meta({ description: 'Whose fluid ounces, pints, quarts and gallons the file means.' }),
    column: columnChoices({ ...INGREDIENT_COLUMNS, ...RECIPE_COLUMNS }, 'pack=Quantity'),
  });

export const stockImportedSchema = z.object({
  created: z.int().meta({ description: 'This and the next two count ingredients.' }),
  updated: z.int(),
  unchanged: z.int(),
  recipes: z.int().meta({ description: "The file's usable recipes, changed or not." }),
  changes: z.array(
    z.object({
      name: z.string(),
      change: z.enum(['created', 'updated', 'recipe']),
      fields: z.array(z.string()).meta({ description: 'Those that an update changes.' }),
      read: z
        .object({
          unit: z.enum(UNITS),
          cost: z.object({ price: z.int(), quantity: z.int() }).nullable(),
          onHand: z.int().optional(),
        })
        .optional()
        .meta({ description: 'In a dry run: how an ingredient was understood.' }),
    }),
  ),
  skipped: importedSchema.shape.skipped,
  notes: z.array(z.string()),
  columns: importedSchema.shape.columns.optional().meta({ description: 'In a dry run.' }),
  needsMeasures: z
    .boolean()
    .optional()
    .meta({ description: 'Some rows are skipped until `measures` is given.' }),
});

export type { StockColumn } from '../importers/stock/columns.js';
export type StockImported = z.infer<typeof stockImportedSchema>;
export type IngredientView = z.infer<typeof ingredientSchema>;
export type MovementView = z.infer<typeof movementSchema>;
