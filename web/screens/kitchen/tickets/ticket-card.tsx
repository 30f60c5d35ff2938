import type { ReactNode } from 'react';
import { latenessOf } from '../../../../domain/kitchen/rules.js';
import { t } from '../../../shared/words/translate.js';
import { CardHead } from './card-head.js';
import { isToCook, type Card } from './cards.js';
import { DishText, Missing } from './dish-text.js';
import { MoreButton } from './more.js';
import type { Screen } from '../screen.js';

/** How long a new ticket flashes. */
const FRESH_MS = 6_000;

interface Props {
  screen: Screen;
  card: Card;
  batch: string | null;
  isSelected: boolean;
  onBump: () => void;
}

export function TicketCard({ screen, card, batch, isSelected, onBump }: Props): ReactNode {
  const { pass, now, isSeen, markSeen } = screen;
  const { order, ticket, state, dishes, removed, news } = card;
  const tone = state === 'ready' || state === 'cancelled' ? state : latenessOf(card, now);

  return (
    <article
      className="card"
      aria-label={t('Order {number}', { number: order.number })}
      data-state={state}
      data-fresh={(state === 'new' && now - card.fireAt < FRESH_MS) || undefined}
      data-selected={isSelected || undefined}
    >
      <CardHead order={order} tone={tone} ageMs={now - card.fireAt} batch={batch}>
        {state !== 'cancelled' && <MoreButton screen={screen} order={order} ticket={ticket} />}
      </CardHead>
      {state !== 'cancelled' && !isSeen(news) && (
        <button type="button" className="news" onClick={() => markSeen(news)}>
          {removed.length > 0 ? t('CHANGED') : t('NEW: added to the order')}{' '}
          <small>{t('Tap when seen')}</small>
        </button>
      )}
      <ul>
        {dishes.map((dish) => (
          <li key={dish.id}>
            <button
              type="button"
              className="dish"
              aria-pressed={dish.readyAt !== null}
              disabled={state === 'cancelled'}
              onClick={() =>
                pass.tap(order, dish.readyAt === null ? 'ready' : 'recall', {
                  ticketId: ticket.id,
                  lineId: dish.id,
                })
              }
            >
              <DishText dish={dish} />
              <Missing order={order} dish={dish} />
            </button>
          </li>
        ))}
        {removed.map(({ quantity, name }, index) => (
          <li key={index} className="removed">
            {t('Removed: {quantity} {name}', { quantity, name })}
          </li>
        ))}
      </ul>
      {order.note && <p className="note">{order.note}</p>}
      <footer>
        {isToCook(card) ? (
          <CookingButtons screen={screen} card={card} onBump={onBump} />
        ) : (
          <ClosingButtons screen={screen} card={card} />
        )}
      </footer>
    </article>
  );
}

function CookingButtons({
  screen: { pass },
  card: { order, ticket, state },
  onBump,
}: Pick<Props, 'screen' | 'card' | 'onBump'>): ReactNode {
  const isAccepted = order.status !== 'ORDER_PLACED';
  return (
    <>
      <button
        type="button"
        disabled={state === 'cooking'}
        onClick={() =>
          isAccepted ? pass.tap(order, 'start', { ticketId: ticket.id }) : pass.tap(order, 'accept')
        }
      >
        {state === 'cooking' ? t('Cooking') : isAccepted ? t('verb|Start') : t('Accept')}
      </button>
      <button type="button" className="main" onClick={onBump}>
        {t('Bump')}
      </button>
    </>
  );
}

function ClosingButtons({ screen, card }: Pick<Props, 'screen' | 'card'>): ReactNode {
  const { api, pass, isSeen, markSeen } = screen;
  const { order, ticket, news } = card;
  if (card.state === 'ready') {
    // Undo takes Start's place, not Bump's, so that a double tap on Bump does not hit it.
    return (
      <>
        <button type="button" onClick={() => pass.tap(order, 'recall', { ticketId: ticket.id })}>
          {t('Undo')}
        </button>
        <span>{t('Bumped')}</span>
      </>
    );
  }
  if (isSeen(news)) return <span>{t('Seen')}</span>;

  const recordWaste = (): void => {
    api.onTicket(order.id, ticket.id, 'waste').then(
      () => markSeen(news),
      (error: unknown) =>
        pass.complain(t('The waste was not recorded. {error}', { error: String(error) })),
    );
  };
  return (
    <>
      {order.status === 'CANCELLED' && card.dishes.some(({ startedAt }) => startedAt === null) && (
        <button type="button" onClick={recordWaste}>
          {t('Cooked: waste')}
        </button>
      )}
      <button type="button" className="main" onClick={() => markSeen(news)}>
        {t('Seen')}
      </button>
    </>
  );
}
