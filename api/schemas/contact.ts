import { z } from 'zod';
import { emailSchema, nameSchema } from './fields.js';

export const phoneSchema = z
  .string()
  .trim()
  .regex(/^\+?[\d ().-]{5,30}$/, 'must be a phone number');

export const contactSchema = z.strictObject({
  name: nameSchema,
  email: emailSchema.optional(),
  phone: phoneSchema.optional(),
});
