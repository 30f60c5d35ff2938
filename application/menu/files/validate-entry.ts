import type { z } from 'zod';
import type { EntryKind, MenuChange } from '../../../domain/menu/menu.js';
import { isRefused, phraseOf } from '../../../domain/refusal.js';
import type { Problem } from '../../../importers/table/problem.js';
import { validate } from '../../../platform/validate.js';
import { idSchema } from '../../../schemas/fields.js';
import { categoryBody, dishBody, groupBody, priceRuleBody } from '../../../schemas/menu.js';

const id = idSchema;
const position = dishBody.shape.position.unwrap();
const externalId = dishBody.shape.externalId.unwrap().default(null);

const CHANGES: Record<EntryKind, z.ZodType<MenuChange>> = {
  dish: dishBody
    .extend({ id, position, externalId })
    .transform((value) => ({ kind: 'dish' as const, id: value.id, value })),
  category: categoryBody
    .extend({ id, position })
    .transform((value) => ({ kind: 'category' as const, id: value.id, value })),
  group: groupBody
    .extend({ id })
    .transform((value) => ({ kind: 'group' as const, id: value.id, value })),
  priceRule: priceRuleBody
    .extend({ id })
    .transform((value) => ({ kind: 'priceRule' as const, id: value.id, value })),
};

/** Holds an imported entry to the schema of its `PUT`. */
export function validateEntry(kind: EntryKind, entry: object): MenuChange | Problem {
  const result = validate(CHANGES[kind], entry, kind);
  return isRefused(result) ? { reason: phraseOf(result.refusal) } : result.value;
}
