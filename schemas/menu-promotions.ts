import { z } from 'zod';
import { echoedId, moneySchema, nullable, percentSchema, timeSchema } from './fields.js';
import { scopeFields } from './menu.js';

export const promotionSchema = z.strictObject({
  code: echoedId,
  percentOff: percentSchema.optional(),
  amountOff: moneySchema.optional(),
  minSpend: moneySchema.default(0),
  startsAt: nullable(timeSchema),
  endsAt: nullable(timeSchema),
  ...scopeFields,
  maxUses: nullable(z.int().min(0)),
  maxUsesPerGuest: nullable(z.int().min(1)).meta({
    description: 'A guest is known by e-mail address or phone number.',
  }),
  uses: z.int().optional().meta({ description: 'By open and completed orders. It cannot be set.' }),
});
