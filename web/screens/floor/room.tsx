import { Button, Group, SegmentedControl } from '@mantine/core';
import { useState, type CSSProperties, type ReactNode } from 'react';
import { layOut, type Place, type Table } from '../../../domain/tables/table.js';
import type { CheckView } from '../../../domain/tables/view.js';
import { MINUTE } from '../../../domain/time.js';
import { money } from '../../shared/format/money.js';
import { titleOf } from '../../shared/tables/check-lines.js';
import { t } from '../../shared/words/translate.js';
import { SeatSheet } from './seat-sheet.js';
import { openChecks, roundsOn, type Floor } from './use-floor.js';

const STATES = {
  free: t('table|Free'),
  seated: t('Seated'),
  ready: t('Food ready'),
  bill: t('Wants the bill'),
  paid: t('Paid'),
};

interface Props {
  floor: Floor;
  onlyMine: boolean;
  onOnlyMine: (onlyMine: boolean) => void;
  onShow: (checkId: string) => void;
  children: ReactNode;
}

export function Room({ floor, onlyMine, onOnlyMine, onShow, children }: Props): ReactNode {
  const [seating, setSeating] = useState<Table | 'tab' | null>(null);
  const { tables, checks, me } = floor;
  if (!tables || !checks) return <p className="empty">{t('Loading…')}</p>;
  const open = openChecks(floor);
  const isShown = (check?: CheckView): boolean => !onlyMine || !check || check.waiter === me;
  const closed = checks.filter((check) => check.status === 'closed' && isShown(check)).reverse();
  const tabs = open.filter((check) => check.table === null && isShown(check));

  return (
    <main className="room">
      <Group justify="space-between" gap="xs">
        <SegmentedControl
          size="md"
          aria-label={t('Show')}
          data={[
            { value: 'all', label: t('All tables') },
            { value: 'mine', label: t('Mine') },
          ]}
          value={onlyMine ? 'mine' : 'all'}
          onChange={(value) => onOnlyMine(value === 'mine')}
        />
        <Button size="md" px="sm" variant="default" onClick={() => setSeating('tab')}>
          {t('New tab')}
        </Button>
      </Group>
      {tables.length === 0 && (
        <p className="quiet">
          {t('There are no tables yet. A manager lays them out in the office, under Floor.')}
        </p>
      )}
      {layOut(tables).map((area) => (
        <section key={area.name}>
          {area.name && <h2>{area.name}</h2>}
          <ul className="plan">
            {area.tables.map((table) => {
              const check = open.find((each) => each.table === table.id);
              return (
                isShown(check) && (
                  <Tile
                    key={table.id}
                    {...{ floor, check, table }}
                    onTap={() => (check ? onShow(check.id) : setSeating(table))}
                  />
                )
              );
            })}
          </ul>
        </section>
      ))}
      {tabs.length > 0 && (
        <section>
          <h2>{t('Tabs')}</h2>
          <ul className="plan">
            {tabs.map((check) => (
              <Tile key={check.id} floor={floor} check={check} onTap={() => onShow(check.id)} />
            ))}
          </ul>
        </section>
      )}
      {closed.length > 0 && (
        <details className="extras">
          <summary>{t('Just closed, for receipts')}</summary>
          <Group gap={6}>
            {closed.map((check) => (
              <Button key={check.id} size="md" variant="default" onClick={() => onShow(check.id)}>
                {titleOf(check)} · {money(check.totals.total, check.currency)}
              </Button>
            ))}
          </Group>
        </details>
      )}
      <Group>{children}</Group>
      {seating && (
        <SeatSheet
          floor={floor}
          table={seating === 'tab' ? null : seating}
          onSeated={onShow}
          onClose={() => setSeating(null)}
        />
      )}
    </main>
  );
}

interface TileProps {
  floor: Floor;
  table?: Table & { place: Place };
  check: CheckView | undefined;
  onTap: () => void;
}

function Tile({ floor, table, check, onTap }: TileProps): ReactNode {
  const [state, since] = check ? stateOf(check, floor) : (['free', null] as const);
  const minutes = since && Math.max(0, Math.floor((floor.now - Date.parse(since)) / MINUTE));
  const place = table && { '--row': table.place.row, '--column': table.place.column };
  const waiter = floor.waiters.find(({ id }) => id === check?.waiter);
  return (
    <li style={place as CSSProperties}>
      <button type="button" data-state={state} onClick={onTap}>
        <b>{table?.name ?? (check && titleOf(check))}</b>
        <span className="state">{STATES[state]}</span>
        {check ? (
          <>
            <span>{t('{minutes} min', { minutes })}</span>
            <span>{money(check.due, check.currency)}</span>
            <span>{waiter?.name}</span>
          </>
        ) : (
          table?.seats && <span>{t('{count} seats', { count: table.seats })}</span>
        )}
      </button>
    </li>
  );
}

/** What the table waits for most, and since when. */
function stateOf(check: CheckView, floor: Floor): [keyof typeof STATES, string] {
  const ready = roundsOn(check, floor).find(({ status }) => status === 'READY_FOR_PICKUP');
  const lastPaid = check.payments.at(-1);
  if (ready) return ['ready', ready.history.at(-1)?.at ?? ready.createdAt];
  if (lastPaid && check.due <= 0) return ['paid', lastPaid.at];
  return check.billAskedAt ? ['bill', check.billAskedAt] : ['seated', check.createdAt];
}
