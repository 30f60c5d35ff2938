import { NativeSelect, TextInput } from '@mantine/core';
import { useId, type KeyboardEvent, type ReactNode } from 'react';
import type { IngredientView } from '../../../../../schemas/stock.js';
import { worthOf } from '../../../../../domain/stock/ingredient.js';
import { randomId } from '../../../../shared/api/client.js';
import { BULK, changeText, quantityText } from '../../../../shared/format/quantity.js';
import { t } from '../../../../shared/words/translate.js';
import { useOffice } from '../../kit/office.js';
import { Tag } from '../../kit/table.js';
import { own, readEntry, withEntry, type Draft, type Entry } from './count-draft.js';
import { unitOptions } from '../quantities.js';

interface Props {
  item: IngredientView;
  draft: Draft;
  change: (change: (draft: Draft) => Draft) => void;
  isSaved: boolean;
  /** What Hotpass will add to the count, since it has left the shelves. */
  cooking: number;
}

export function CountRow({ item, draft, change, isSaved, cooking }: Props): ReactNode {
  const noteId = useId();
  const { id, name, onHand } = item;
  const entry = own(draft.entries, id);
  const options = unitOptions(item);
  const liked = entry?.unit ?? own(draft.units, id);
  const unit = options.find(({ value }) => value === liked)?.value ?? BULK[item.unit].measure;
  const set = (typed: string, unit: string): void =>
    change((before) => ({
      ...withEntry(
        before,
        id,
        typed.trim() ? { typed, unit, key: randomId(), expected: onHand } : undefined,
      ),
      units: { ...before.units, [id]: unit },
    }));

  return (
    <li className="count-row">
      <div>
        <strong>{name}</strong>
        <p className="quiet">
          {t('{onHand} on the books', { onHand: quantityText(onHand, item.unit) })}
        </p>
      </div>
      <TextInput
        size="md"
        aria-label={name}
        attributes={{ input: { 'aria-describedby': noteId } }}
        inputMode="decimal"
        enterKeyHint="next"
        autoComplete="off"
        data-repeats
        value={entry?.typed ?? ''}
        onChange={({ target }) => set(target.value, unit)}
        onKeyDown={nextOnEnter}
      />
      <NativeSelect
        size="md"
        aria-label={t('Unit of {name}', { name })}
        data={options}
        value={unit}
        onChange={({ target }) => set(entry?.typed ?? '', target.value)}
      />
      <div id={noteId} className="count-note">
        {entry ? (
          <Variance item={item} entry={entry} cooking={cooking} />
        ) : (
          isSaved && <Tag tone="good">{t('Saved')}</Tag>
        )}
      </div>
    </li>
  );
}

function Variance({
  item,
  entry,
  cooking,
}: Pick<Props, 'item' | 'cooking'> & { entry: Entry }): ReactNode {
  const { money } = useOffice();
  const read = readEntry(item, entry);
  if (typeof read === 'string') return <p className="problem">{read}</p>;
  const variance = read.counted + cooking - item.onHand;
  const worth = worthOf(variance, item.cost);
  const moved = item.onHand - entry.expected;
  return (
    <>
      {variance === 0 ? (
        <Tag tone="good">{t('Matches')}</Tag>
      ) : (
        <Tag tone={variance < 0 ? 'bad' : 'warning'}>
          {changeText(variance, item.unit)}
          {worth !== null && ` · ${money(worth)}`}
        </Tag>
      )}
      {moved !== 0 && variance !== 0 && (
        <p className="note">
          {t(
            'The books have moved by {quantity} since you typed this. Check that it still holds.',
            {
              quantity: changeText(moved, item.unit),
            },
          )}
        </p>
      )}
      {entry.problem && <p className="problem">{entry.problem}</p>}
    </>
  );
}

function nextOnEnter({ key, currentTarget }: KeyboardEvent<HTMLInputElement>): void {
  if (key === 'Enter')
    currentTarget.closest('li')?.nextElementSibling?.querySelector('input')?.focus();
}
