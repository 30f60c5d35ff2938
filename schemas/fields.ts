import { z } from 'zod';
import { phrase } from '../domain/language/phrase.js';
import { ACTOR_ROLES } from '../domain/staff/access.js';
import { WEEKDAYS } from '../domain/locations/hours.js';
import { LIMITS } from '../domain/limits.js';
import { decodeCursor, type Page } from '../platform/page.js';

export const idSchema = z
  .string()
  .regex(
    /^[A-Za-z0-9][A-Za-z0-9_.-]{0,63}$/,
    phrase('must be 1 to 64 letters, digits, "-", "_" or ".", beginning with a letter or digit')
      .key,
  );

/** Also those that Hotpass makes by joining others, such as a case's. */
export const anyIdSchema = z.string().regex(/^[A-Za-z0-9][A-Za-z0-9_.-]{0,255}$/);

/** Half of a surrogate pair would be stored as another character than the one that was sent. */
export const textSchema = z
  .string()
  .refine((value) => !/\p{Cs}/u.test(value), phrase('must be valid Unicode').key);

export const nameSchema = textSchema.trim().min(1).max(LIMITS.nameCharacters);
export const searchSchema = textSchema.trim().max(254);
export const noteSchema = textSchema.max(LIMITS.noteCharacters);
export const emailSchema = z
  .string()
  .trim()
  .toLowerCase()
  .max(254)
  .regex(z.regexes.html5Email, phrase('must be one e-mail address').key);

export const passwordSchema = z.string().max(200);
export const newPasswordSchema = passwordSchema.min(8);

const WHOLE_AMOUNT = phrase(
  "must be a whole number in the currency's minor unit, such as 1250 for 12.50",
).key;
export const moneySchema = z
  .int({
    error: ({ code, input }) =>
      code === 'invalid_type' && input !== undefined ? WHOLE_AMOUNT : undefined,
  })
  .min(0)
  .max(LIMITS.priceMinorUnits);

export const percentSchema = z
  .number()
  .min(0)
  .max(100)
  .refine(
    (percent) => Number(percent.toFixed(4)) === percent,
    phrase('must have at most four decimals').key,
  );

export const daySchema = z.iso.date(phrase('must be a day such as 2027-03-28').key);
export const timeSchema = z.iso.datetime({
  offset: true,
  error: phrase('must be a time such as 2027-03-28T18:15:00Z').key,
});

export const idempotencyKeySchema = z
  .string()
  .min(16)
  .max(255)
  .meta({ description: 'Random. A repeat with the same key gets the same outcome.' });

export const keyHeaders = z.object({ 'idempotency-key': idempotencyKeySchema });

/** For the reference. Every route hands this header to its use case. */
export const approvalHeader = {
  'approval-pin': z
    .string()
    .optional()
    .meta({ description: "A manager's PIN, after `approval_needed`." }),
};

/** Why someone did something that an owner may ask about. */
export const reasonSchema = textSchema.trim().min(1).max(LIMITS.noteCharacters);

export const pageQuery = z.object({
  limit: z.coerce.number().int().min(1).max(LIMITS.pageItems).default(50),
  cursor: z
    .string()
    .optional()
    .refine(
      (cursor) => !cursor || decodeCursor(cursor),
      phrase("must be the nextCursor of this list's last page").key,
    )
    .transform((cursor) => (cursor ? decodeCursor(cursor) : undefined)),
});

/** For a list that is short by nature, and comes whole unless a `limit` is given. */
export const shortPageQuery = pageQuery.extend({
  limit: pageQuery.shape.limit.unwrap().optional(),
});

export function pageOf<T>(item: z.ZodType<T>): z.ZodType<Page<T>> {
  return z.object({ items: z.array(item), nextCursor: z.string().nullable() });
}

/** A bounded list in which no id stands twice. */
export function listWithIds<T extends { id: string }>(
  item: z.ZodType<T>,
  max: number,
): z.ZodArray<z.ZodType<T>> {
  return z
    .array(item)
    .max(max)
    .refine(
      (items) => new Set(items.map(({ id }) => id)).size === items.length,
      phrase('must not have an id twice').key,
    );
}

/** A `PUT` takes back what its `GET` gave, so the id may stand in the body too. It is not used. */
export const echoedId = z.string().optional();

export const actorSchema = z.object({
  role: z.enum(ACTOR_ROLES),
  id: z.string().optional(),
  screen: z.string().optional(),
  approvedBy: z.string().optional(),
});

export const pointSchema = z.strictObject({
  lat: z.number().min(-90).max(90),
  lng: z.number().min(-180).max(180),
});

const clockTime = z
  .string()
  .regex(/^(([01]\d|2[0-3]):[0-5]\d|24:00)$/, phrase('must be a time of day such as 09:30').key)
  .overwrite((time) => (time === '24:00' ? '00:00' : time));
export const timesSchema = z.strictObject({ from: clockTime, to: clockTime });

export const hoursSchema = z
  .array(timesSchema.extend({ days: z.array(z.enum(WEEKDAYS)).min(1).max(7) }))
  .max(50)
  .meta({
    description:
      "On the location's clock. A span that ends at or before its start passes midnight.",
  });

/** For a query: `?draft` and `?draft=true` are both yes. */
export const flagSchema = z
  .stringbool({ truthy: ['true', '1', ''], falsy: ['false', '0'] })
  .default(false);

/** For a query: `?a=x,y` and `?a=x&a=y` are the same list. */
export function commaSeparated<Word>(
  list: z.ZodType<Word[], string[]>,
): z.ZodType<Word[], string | string[] | undefined> {
  return z
    .union([z.string(), z.array(z.string())])
    .default([])
    .transform((given) => [given].flat().flatMap((words) => words.split(',').filter(Boolean)))
    .pipe(list);
}

/** A field that may be left out, or be given as null. */
export function nullable<T extends z.ZodType>(schema: T): z.ZodDefault<z.ZodNullable<T>> {
  return schema.nullable().default(null);
}

/** For a list that an admin gets for the whole install. */
export const organisationQuery = pageQuery.extend({
  organisation: idSchema.optional().meta({ description: "For an admin: only this one's." }),
});
