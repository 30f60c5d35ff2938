import { z } from 'zod';
import { STAFF_ROLES } from '../domain/staff/access.js';
import { emailSchema, idSchema, nameSchema, timeSchema } from './fields.js';
import { phrase } from '../domain/language/phrase.js';

export const askedRights = {
  role: z.enum(STAFF_ROLES),
  organisation: idSchema
    .optional()
    .meta({ description: "Left out, it is that of the locations, or else the caller's own." }),
  locations: z.array(idSchema).max(1000).default([]),
};
const rights = { ...askedRights, organisation: idSchema };
const mayChange = z
  .boolean()
  .meta({ description: 'False if it reaches beyond what the caller manages.' });

export const staffSchema = z
  .object({
    id: z.string(),
    email: emailSchema,
    name: nameSchema,
    ...rights,
    mayChange,
    pinSetAt: z
      .int()
      .optional()
      .meta({ description: 'Milliseconds since 1970. Missing until they have a PIN.' }),
  })
  .meta({ id: 'Staff' });

export const meSchema = z.object({
  id: z.string(),
  name: z.string().nullable().meta({ description: 'Null for a tablet or a program.' }),
  ...rights,
});

export const pinSchema = z.string().regex(/^\d{4,8}$/, phrase('must be 4 to 8 digits').key);

export const signedInSchema = z.object({ token: z.string(), expiresAt: timeSchema });

export const invitationSchema = z.object({
  id: z.string(),
  email: z.string().nullable(),
  ...rights,
  staffId: z.string().nullable().meta({ description: 'Set if it is for a new password.' }),
  expiresAt: timeSchema,
  mayChange,
});

export const invitationLinkSchema = invitationSchema.extend({
  path: z.string().meta({ description: 'Of the page that accepts it. It is shown only once.' }),
});

export type Me = z.infer<typeof meSchema>;
export type StaffView = z.infer<typeof staffSchema>;
export type InvitationView = z.infer<typeof invitationSchema>;
export type InvitationLink = z.infer<typeof invitationLinkSchema>;
