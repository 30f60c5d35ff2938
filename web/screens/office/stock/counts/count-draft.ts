import { useState } from 'react';
import type { IngredientView } from '../../../../../schemas/stock.js';
import { LIMITS } from '../../../../../domain/limits.js';
import { isRefused, phraseOf } from '../../../../../domain/refusal.js';
import { packOf } from '../../../../../domain/stock/staff-movements.js';
import { convert } from '../../../../../domain/stock/units.js';
import { Kept } from '../../../../shared/api/storage.js';
import { numberOf, problemWith } from '../../../../shared/format/number-input.js';
import { t } from '../../../../shared/words/translate.js';

export interface Entry {
  typed: string;
  unit: string;
  /** Kept with the figure, so that sending it again after a reload still counts once. */
  key: string;
  /** What was on hand when it was typed. */
  expected: number;
  problem?: string;
}

export interface Draft {
  entries: Record<string, Entry | undefined>;
  /** What each ingredient was last counted in. */
  units: Record<string, string | undefined>;
  isShelfOnly: boolean;
}

/** Each change starts from what is stored, so that a second tab wipes out nothing of the first. */
export function useDraft(placeId: string): [Draft, (change: (draft: Draft) => Draft) => void] {
  const [store] = useState(() => {
    const name = `count.${placeId}`;
    let latest = new Kept<Draft>(name, { entries: {}, units: {}, isShelfOnly: false }).read();
    return {
      first: latest,
      apply(change: (draft: Draft) => Draft): Draft {
        const kept = new Kept(name, latest);
        latest = change(kept.read());
        kept.write(latest);
        return latest;
      },
    };
  });
  const [draft, setDraft] = useState(store.first);
  return [draft, (change) => setDraft(store.apply(change))];
}

/** An ingredient may be called `constructor`. */
export function own<Value>(record: Record<string, Value>, id: string): Value | undefined {
  return Object.hasOwn(record, id) ? record[id] : undefined;
}

export function withEntry(draft: Draft, id: string, entry: Entry | undefined): Draft {
  return { ...draft, entries: { ...draft.entries, [id]: entry } };
}

/** The figure as typed and in recipe units, or what is wrong with it. */
export function readEntry(
  item: IngredientView,
  { typed, unit }: Entry,
): { quantity: number; counted: number } | string {
  const decimals = unit === item.unit ? 0 : 3;
  const quantity = numberOf(typed, decimals);
  if (quantity === null) return problemWith(typed, decimals) ?? '';
  if (quantity > LIMITS.stockQuantity) return t('That is too much.');
  const pack = packOf(item, { quantity, unit });
  return isRefused(pack)
    ? t(phraseOf(pack.refusal))
    : { quantity, counted: convert(quantity, pack).quantity };
}
