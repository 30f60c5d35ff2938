import { z } from 'zod';
import { MEASURES, PACK_DECIMALS } from '../../domain/inventory/units.js';
import { LIMITS } from '../../domain/limits.js';
import { nameSchema } from './fields.js';

export const amountSchema = z
  .number()
  .min(0)
  .max(LIMITS.stockQuantity)
  .refine(
    (amount) => Number(amount.toFixed(PACK_DECIMALS)) === amount,
    'must have at most three decimals',
  );

export const packSchema = z.strictObject({
  name: nameSchema,
  amount: amountSchema.positive(),
  measure: z.enum(MEASURES),
});
