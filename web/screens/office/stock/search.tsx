import { TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { plain } from '../../../../domain/menu/slug.js';
import { t } from '../../../shared/words/translate.js';
import type { Reading } from '../kit/data.js';

const ROWS_AT_ONCE = 100;

/** Narrows a list by name, and shows no more rows at once than a phone draws quickly. */
export function useSearch<Item extends { name: string }>(
  { data, error, refetch }: Reading<Item[]>,
  isWanted: (item: Item) => boolean = () => true,
): { box: ReactNode; found: Reading<Item[]> } {
  const [typed, setTyped] = useState('');
  const [most, setMost] = useState(ROWS_AT_ONCE);
  const sought = plain(typed.trim());
  const all = data?.filter((item) => isWanted(item) && plain(item.name).includes(sought));
  const more = { load: () => setMost(most + ROWS_AT_ONCE), isLoading: false };
  return {
    box: (
      <TextInput
        type="search"
        aria-label={t('Search')}
        placeholder={t('Search')}
        value={typed}
        onChange={({ target }) => setTyped(target.value)}
      />
    ),
    found: {
      data: all?.slice(0, most),
      error,
      refetch,
      more: all && all.length > most ? more : undefined,
    },
  };
}
