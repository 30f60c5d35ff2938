import { draftCheck, draftRound } from '../../../domain/tables/draft.js';
import { MANAGER, NOON } from '../fixtures.js';

const circumstances = { by: MANAGER, correlationId: 'c1' };

export function emptyCheck(id, at, party = {}) {
  const table = { id: `table-${id}`, name: id };
  const draft = draftCheck(
    id,
    { now: NOON, ...at },
    { table, code: 'CODE', ...party },
    circumstances,
  );
  return { ...draft, number: 1 };
}

/** The change that adds these lines, as the API drafts it. */
export function roundOf(check, at, lines, key) {
  const idOf = (course) => `${key}-c${course}`;
  const orders = draftRound(
    check,
    { ...at, isForStaff: true },
    { lines },
    { ...circumstances, idOf },
  );
  return 'refusal' in orders ? orders : { kind: 'round', orders };
}

/** `line('burger', { seat: 1 })` */
export const line = (item, more = {}) => ({ item, quantity: 1, ...more });
