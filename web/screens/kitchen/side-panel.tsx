import type { ReactNode } from 'react';
import { stopwatch } from '../../shared/format/time.js';
import { whereTo } from '../../shared/staff/words.js';
import { t } from '../../shared/words/translate.js';
import { allDay, type Card } from './tickets/cards.js';
import { PrepListButton } from './prep-list.js';
import type { Screen } from './screen.js';

interface Props {
  screen: Screen;
  cards: Card[];
  batches: { letter: string; cards: Card[] }[];
  onBump: (cards: Card[]) => void;
}

export function SidePanel({
  screen: { api, now, pass, location },
  cards,
  batches,
  onBump,
}: Props): ReactNode {
  const held = cards.filter(({ state }) => state === 'held').sort((a, b) => a.fireAt - b.fireAt);
  return (
    <aside tabIndex={0} aria-label={t('Counts')}>
      <h2>{t('All day')}</h2>
      <ul>
        {allDay(cards).map(([name, count]) => (
          <li key={name}>
            <b>{count}</b> {name}
          </li>
        ))}
      </ul>
      {batches.length > 0 && <h2>{t('Cook together')}</h2>}
      {batches.map(({ letter, cards: batch }) => (
        <button key={letter} type="button" onClick={() => onBump(batch)}>
          <b>{t('Bump batch {letter}', { letter })}</b>
          {batch.map(({ order }) => `#${order.number}`).join(' ')}
        </button>
      ))}
      {held.length > 0 && <h2>{t('Coming up')}</h2>}
      {held.map(({ key, order, ticket, dishes, fireAt }) => (
        <button
          key={key}
          type="button"
          onClick={() => pass.tap(order, 'start', { ticketId: ticket.id })}
        >
          <b>
            {order.round?.isHeld
              ? t('{place}, course {course}: not fired', {
                  place: whereTo(order),
                  course: order.round.course ?? 1,
                })
              : t('#{number} in {countdown}', {
                  number: order.number,
                  countdown: stopwatch(fireAt - now),
                })}
          </b>
          {dishes.map(({ quantity, name }) => `${quantity} ${name}`).join(', ')}
          <small>{t('Tap to start now')}</small>
        </button>
      ))}
      <PrepListButton api={api} timeZone={location.timeZone} />
    </aside>
  );
}
