import { z } from 'zod';
import { LANGUAGES } from '../domain/guests/contact.js';
import { phrase } from '../domain/language/phrase.js';
import { emailSchema, nameSchema } from './fields.js';

export const phoneSchema = z
  .string()
  .trim()
  .regex(/^\+?[\d ().-]{5,30}$/, phrase('must be a phone number').key);

export const contactSchema = z.strictObject({
  name: nameSchema,
  email: emailSchema.optional(),
  phone: phoneSchema.optional(),
  language: z.enum(LANGUAGES).optional().meta({ description: "Of the order's notifications." }),
  wantsTexts: z
    .boolean()
    .optional()
    .meta({ description: 'The guest has asked for texts to `phone`.' }),
});
