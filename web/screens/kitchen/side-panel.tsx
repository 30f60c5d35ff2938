import type { ReactNode } from 'react';
import { stopwatch } from '../../shared/format/time.js';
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
    <aside tabIndex={0} aria-label="Counts">
      <h2>All day</h2>
      <ul>
        {allDay(cards).map(([name, count]) => (
          <li key={name}>
            <b>{count}</b> {name}
          </li>
        ))}
      </ul>
      {batches.length > 0 && <h2>Cook together</h2>}
      {batches.map(({ letter, cards: batch }) => (
        <button key={letter} type="button" onClick={() => onBump(batch)}>
          <b>Bump batch {letter}</b>
          {batch.map(({ order }) => `#${order.number}`).join(' ')}
        </button>
      ))}
      {held.length > 0 && <h2>Coming up</h2>}
      {held.map(({ key, order, ticket, dishes, fireAt }) => (
        <button
          key={key}
          type="button"
          onClick={() => pass.tap(order, 'start', { ticketId: ticket.id })}
        >
          <b>
            #{order.number} in {stopwatch(fireAt - now)}
          </b>
          {dishes.map(({ quantity, name }) => `${quantity} ${name}`).join(', ')}
          <small>Tap to start now</small>
        </button>
      ))}
      <PrepListButton api={api} timeZone={location.timeZone} />
    </aside>
  );
}
