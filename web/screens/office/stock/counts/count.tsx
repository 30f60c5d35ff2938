import { Button, Checkbox } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { IngredientView } from '../../../../../schemas/stock.js';
import { sum } from '../../../../../domain/money.js';
import { worthOf } from '../../../../../domain/stock/ingredient.js';
import { ApiError, randomId } from '../../../../shared/api/client.js';
import { t } from '../../../../shared/words/translate.js';
import { Action } from '../../kit/action.js';
import { useAll, useChange } from '../../kit/data.js';
import { useOffice } from '../../kit/office.js';
import { Loaded, Page, Panel, Problem } from '../../kit/page.js';
import { own, readEntry, useDraft, withEntry, type Entry } from './count-draft.js';
import { CountRow } from './count-row.js';
import { useIngredients } from '../data.js';
import { LedgerTable } from '../ledger-table.js';
import { useSearch } from '../search.js';

interface Line {
  item: IngredientView;
  entry: Entry;
  cooking: number;
}

export function Count(): ReactNode {
  const { place, call, money } = useOffice();
  const ingredients = useIngredients();
  const [draft, change] = useDraft(place.id);
  const [saved, setSaved] = useState<string[]>([]);
  const { box, found } = useSearch(ingredients);
  const offShelf = useAll(draft.isShelfOnly ? 'cooking' : null, { everyMs: 10_000 }).data;
  const cookingOf = ({ id }: IngredientView): number =>
    offShelf?.find(({ ingredient }) => ingredient === id)?.quantity ?? 0;
  const lines = (ingredients.data ?? []).flatMap((item): Line[] => {
    const entry = own(draft.entries, item.id);
    return entry ? [{ item, entry, cooking: cookingOf(item) }] : [];
  });

  /** Whether it was taken. Its key is kept with the line, so that it counts once after a reload too. */
  async function send({ item, entry }: Line): Promise<boolean> {
    const read = readEntry(item, entry);
    if (typeof read === 'string') return false;
    // The figure may have been typed over while it was on its way.
    const replace = (next: Entry | undefined): void =>
      change((now) =>
        own(now.entries, item.id)?.key === entry.key ? withEntry(now, item.id, next) : now,
      );
    try {
      await call('POST', `ingredients/${item.id}/movements`, {
        body: {
          kind: 'count',
          quantity: read.quantity,
          unit: entry.unit,
          isShelfOnly: draft.isShelfOnly,
        },
        idempotencyKey: `${entry.key}-${draft.isShelfOnly}`,
      });
    } catch (error) {
      if (!(error instanceof ApiError) || !isAboutTheLine(error)) throw error;
      replace({ ...entry, key: randomId(), problem: error.message });
      return false;
    }
    replace(undefined);
    setSaved((ids) => [...ids, item.id]);
    return true;
  }

  function discard(): Promise<void> {
    change((now) => ({ ...now, entries: {} }));
    return Promise.resolve();
  }

  const isCosted = lines.every(({ item }) => item.cost !== null);
  const unsaved = t(
    isCosted ? '{count} not saved yet · variance {amount}' : '{count} not saved yet',
    { count: lines.length, amount: money(sum(lines.map(worthOfVariance))) },
  );
  const save = useChange(async () => {
    const left: string[] = [];
    for (const line of lines) if (!(await send(line))) left.push(line.item.name);
    if (left.length > 0)
      throw new Error(t('Not saved: {names}. Each line says why.', { names: left }));
  });

  return (
    <Page
      title={t('Count')}
      about={t('Type what you find, and skip the rest. It is kept on this device until you save.')}
    >
      <div className="stock-filters">
        {box}
        <Checkbox
          label={t('I count only the shelves')}
          description={t('Hotpass adds what is cooking when you save.')}
          checked={draft.isShelfOnly}
          onChange={({ target: { checked } }) =>
            change((now) => ({ ...now, isShelfOnly: checked }))
          }
        />
      </div>
      <div className="count-sheet stack">
        <Loaded reading={found}>
          {(items) =>
            items.length === 0 ? (
              <p className="nothing">
                {ingredients.data?.length
                  ? t('No ingredient matches.')
                  : t('Add ingredients first.')}
              </p>
            ) : (
              <ul>
                {items.map((item) => (
                  <CountRow
                    key={item.id}
                    item={item}
                    draft={draft}
                    change={change}
                    cooking={cookingOf(item)}
                    isSaved={saved.includes(item.id)}
                  />
                ))}
              </ul>
            )
          }
        </Loaded>
        {found.more && (
          <Button variant="default" onClick={found.more.load}>
            {t('Show more')}
          </Button>
        )}
        <div className="count-foot">
          <Problem error={lines.length > 0 ? save.error : null} />
          <p role="status">
            {lines.length > 0
              ? unsaved
              : saved.length > 0
                ? t('All counts are saved.')
                : t('Nothing typed yet.')}
          </p>
          {lines.length > 0 && (
            <div className="actions">
              <Button loading={save.isPending} onClick={() => save.mutate()}>
                {t('Save counts')}
              </Button>
              <Action
                ask={t('Throw away the counts that are not saved?')}
                disabled={save.isPending}
                run={discard}
              >
                {t('Discard')}
              </Action>
            </div>
          )}
        </div>
      </div>
      <Panel title={t('Latest counts')} about={t('The change is the variance from the books.')}>
        <LedgerTable
          withNames
          path="movements?kind=count&limit=20"
          empty={t('Nothing has been counted yet.')}
        />
      </Panel>
    </Page>
  );
}

/** Being signed out or slowed down says nothing of whether an earlier try arrived. */
function isAboutTheLine({ isFinal, status }: ApiError): boolean {
  return isFinal && ![401, 403, 429].includes(status);
}

function worthOfVariance({ item, entry, cooking }: Line): number {
  const read = readEntry(item, entry);
  return typeof read === 'string'
    ? 0
    : (worthOf(read.counted + cooking - item.onHand, item.cost) ?? 0);
}
