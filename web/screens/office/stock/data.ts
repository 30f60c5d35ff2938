import type { IngredientView } from '../../../../schemas/stock.js';
import type { Actor } from '../../../../domain/staff/access.js';
import { plain, uniqueSlug } from '../../../../domain/menu/slug.js';
import { t } from '../../../shared/words/translate.js';
import { useAll, type Reading } from '../kit/data.js';
import { useOffice } from '../kit/office.js';

export const REFRESH_MS = 30_000;

const ROLE_NAMES: Record<Actor['role'], string> = {
  admin: t('An admin'),
  owner: t('An owner'),
  manager: t('A manager'),
  counter: t('The counter'),
  kitchen: t('The kitchen'),
  stock: t('A stock keeper'),
  courier: t('A courier'),
  kiosk: t('A kiosk'),
  integration: t('Another program'),
  guest: t('A guest'),
  operator: t('An operator'),
  system: 'Hotpass',
};

export function sortedByName<Item extends { name: string }>({
  data,
  error,
  refetch,
}: Reading<Item[]>): Reading<Item[]> {
  return { data: data?.toSorted((a, b) => a.name.localeCompare(b.name)), error, refetch };
}

export function useIngredients(): Reading<IngredientView[]> {
  return sortedByName(useAll('ingredients', { everyMs: REFRESH_MS }));
}

/** A name where the reader may see the staff list, and otherwise a role. */
export function useWho(): (actor: Actor) => string {
  const { me, may } = useOffice();
  const { data: staff } = useAll(may('manage_staff') ? '/staff' : null);
  return ({ id, role }) =>
    id === me.id ? t('You') : (staff?.find((each) => each.id === id)?.name ?? ROLE_NAMES[role]);
}

/** The same name gets the same id: a retry adds nothing twice, and locations agree for a transfer. */
export function idFor(name: string, others: { id: string; name: string }[]): string {
  const namesake = others.find((other) => plain(other.name) === plain(name.trim()));
  return namesake?.id ?? uniqueSlug(name, new Set(others.map(({ id }) => id)));
}
