import { useRef, type ReactNode } from 'react';
import { batchesOf } from '../../../domain/kitchen/rules.js';
import { t } from '../../shared/words/translate.js';
import { byPriority, isToCook, type Card } from './tickets/cards.js';
import type { Screen } from './screen.js';
import { SidePanel } from './side-panel.js';
import { TicketCard } from './tickets/ticket-card.js';
import { useAutoAccept } from './use-auto-accept.js';
import { useBumpBar } from './use-bump-bar.js';
import { useSteady } from './use-steady.js';

export function StationView({ screen, cards }: { screen: Screen; cards: Card[] }): ReactNode {
  const { pass, now, isSeen, markSeen } = screen;
  const due = byPriority(
    cards.filter((card) => isToCook(card) || (card.state === 'cancelled' && !isSeen(card.news))),
    now,
  );
  const steady = useSteady(due.map(({ key }) => key));
  const lastBumped = useRef<Card[]>([]);
  useAutoAccept(
    screen,
    due.map(({ order }) => order),
  );

  const bump = (batch: Card[]): void => {
    lastBumped.current = batch;
    for (const card of batch) pass.tap(card.order, 'ready', { ticketId: card.ticket.id });
  };
  const selected = useBumpBar(
    due.map(({ key }) => key).sort((a, b) => steady.keys.indexOf(a) - steady.keys.indexOf(b)),
    (action, key) => {
      steady.touch();
      const card = due.find((each) => each.key === key);
      if (action === 'undo')
        for (const { order, ticket } of lastBumped.current.splice(0))
          pass.tap(order, 'recall', { ticketId: ticket.id });
      else if (card?.state === 'cancelled') markSeen(card.news);
      else if (card && action === 'start')
        pass.tap(card.order, 'start', { ticketId: card.ticket.id });
      else if (card) bump([card]);
    },
  );
  const batches = batchesOf(due.filter(isToCook));

  return (
    <div className="station" onPointerDownCapture={steady.touch}>
      <main className="tickets">
        {steady.keys.map((key) => {
          const card = cards.find((each) => each.key === key);
          if (!card) return <div key={key} />;
          const batch = batches.findIndex((each) => each.includes(card));
          return (
            <TicketCard
              key={key}
              screen={screen}
              card={card}
              batch={batch < 0 ? null : letterOf(batch)}
              isSelected={key === selected}
              onBump={() => bump([card])}
            />
          );
        })}
        {steady.keys.length === 0 && (
          <p className="empty">{t('All clear. New tickets appear here, with a chime.')}</p>
        )}
      </main>
      <SidePanel
        screen={screen}
        cards={cards}
        batches={batches.map((batch, index) => ({ letter: letterOf(index), cards: batch }))}
        onBump={bump}
      />
    </div>
  );
}

function letterOf(index: number): string {
  return String.fromCharCode(65 + (index % 26));
}
