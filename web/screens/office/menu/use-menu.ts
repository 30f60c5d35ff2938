import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import type { EntryKind, Menu, MenuEntries } from '../../../../domain/menu/menu.js';
import { useKept } from '../../../shared/api/storage.js';
import { readAllUnchecked, withQuery, type WithQuery } from '../kit/data.js';
import { useOffice } from '../kit/office.js';
import { organisationKey } from '../../../../domain/organisations/organisation.js';

export const FOLDERS = {
  dish: 'menu/items',
  category: 'menu/categories',
  group: 'menu/modifier-groups',
  priceRule: 'menu/price-rules',
} as const satisfies Record<EntryKind, string>;

/** Which of the two menus this browser works on. Changes go there until it is switched. */
export interface Target {
  isDraft: boolean;
  setDraft: (isDraft: boolean) => void;
  at: <Path extends string>(path: Path) => WithQuery<Path>;
}

export function useTarget(): Target {
  const { place, isMaster } = useOffice();
  const owner = isMaster ? organisationKey(place.organisation) : place.id;
  const [isDraft, setDraft] = useKept(`office.draft.${owner}`, false);
  return { isDraft, setDraft, at: (path) => withQuery(path, { draft: isDraft }) };
}

/** The whole menu, in the shape that the domain's rules take. It has no version. */
export function useMenu(isDraft: boolean): UseQueryResult<Menu> {
  const { resolve, token } = useOffice();
  async function read<Kind extends EntryKind>(kind: Kind): Promise<Map<string, MenuEntries[Kind]>> {
    const url = resolve(withQuery(FOLDERS[kind], { draft: isDraft }));
    const entries = await readAllUnchecked<MenuEntries[Kind]>(url, token);
    return new Map(entries.map((entry) => [entry.id, entry]));
  }
  return useQuery({
    queryKey: ['menu', resolve(FOLDERS.dish), isDraft, token],
    async queryFn(): Promise<Menu> {
      const [dish, category, group, priceRule] = await Promise.all([
        read('dish'),
        read('category'),
        read('group'),
        read('priceRule'),
      ]);
      return { version: 0, entries: { dish, category, group, priceRule } };
    },
  });
}

export function byName<Entry extends { name: string }>(
  entries: ReadonlyMap<string, Entry>,
): Entry[] {
  return [...entries.values()].sort((a, b) => a.name.localeCompare(b.name));
}
