import { useState, type ReactNode } from 'react';
import type { OrderView } from '../../../domain/orders/view.js';
import { money } from '../../shared/format/money.js';
import { stopwatch, timeIn } from '../../shared/format/time.js';
import { courierState } from '../../shared/staff/words.js';
import { t } from '../../shared/words/translate.js';
import { CardHead } from './tickets/card-head.js';
import { worstLateness, type Card } from './tickets/cards.js';
import { DishText } from './tickets/dish-text.js';
import { MoreButton } from './tickets/more.js';
import type { Screen } from './screen.js';
import { useAutoAccept } from './use-auto-accept.js';
import { useBumpBar } from './use-bump-bar.js';
import { useSteady } from './use-steady.js';

const STATES = {
  new: t('Waiting'),
  cooking: t('Cooking'),
  ready: t('✓ Ready'),
  cancelled: t('Cancelled'),
};

/** A hand-over cannot be taken back, so its button waits out even a slow second tap. */
const HAND_OVER_AFTER_MS = 1_500;

/** Every order with all its stations. Those that can go out come first. */
export function Expo({ screen, cards }: { screen: Screen; cards: Card[] }): ReactNode {
  const { pass, isSeen } = screen;
  const cardsOf = (order: OrderView): Card[] =>
    cards.filter((card) => card.order === order && card.dishes.length > 0);
  const isReady = (order: OrderView): boolean =>
    cardsOf(order).every(({ state }) => state === 'ready');
  const rank = (order: OrderView): number =>
    order.status === 'CANCELLED' ? 0 : isReady(order) ? 1 : 2;
  const orders = pass.orders
    .filter(({ tickets }) => tickets.length > 0)
    .filter((order) =>
      order.status === 'CANCELLED'
        ? !isSeen(newsOf(order))
        : order.status !== 'COMPLETED' && order.status !== 'OUT_FOR_DELIVERY',
    )
    .sort((a, b) => rank(a) - rank(b) || Date.parse(a.promisedAt) - Date.parse(b.promisedAt));
  const steady = useSteady(orders.map(({ id }) => id));
  // A held course is accepted only once it is fired, which proves that a screen has shown it then.
  useAutoAccept(
    screen,
    orders.filter(({ round }) => !round?.isHeld),
  );

  const [justTapped, setJustTapped] = useState<string[]>([]);
  const actionFor = (order: OrderView): Action => {
    const { label, run } = mainActionFor(screen, order, isReady(order));
    if (isReady(order) && justTapped.includes(order.id)) return { label };
    const tap = (): void => {
      run?.();
      setJustTapped((ids) => [...ids, order.id]);
      setTimeout(() => setJustTapped((ids) => ids.slice(1)), HAND_OVER_AFTER_MS);
    };
    return { label, run: run && tap };
  };

  const selected = useBumpBar(steady.keys, (action, id) => {
    const order = orders.find((each) => each.id === id);
    steady.touch();
    if (action === 'bump' && order) actionFor(order).run?.();
  });

  return (
    <main className="tickets expo" onPointerDownCapture={steady.touch}>
      {steady.keys.map((id) => {
        const order = orders.find((each) => each.id === id);
        return order ? (
          <OrderCard
            key={id}
            screen={screen}
            order={order}
            cards={cardsOf(order)}
            isReady={isReady(order)}
            action={actionFor(order)}
            isSelected={id === selected}
          />
        ) : (
          <div key={id} />
        );
      })}
      {steady.keys.length === 0 && (
        <p className="empty">{t('No open orders. Each one shows here with all its stations.')}</p>
      )}
    </main>
  );
}

interface Action {
  label: string;
  run?: () => void;
}

interface CardProps {
  screen: Screen;
  order: OrderView;
  cards: Card[];
  isReady: boolean;
  action: Action;
  isSelected: boolean;
}

function OrderCard({ screen, order, cards, isReady, action, isSelected }: CardProps): ReactNode {
  const { location, now } = screen;
  const isCancelled = order.status === 'CANCELLED';
  const tone = isCancelled ? 'cancelled' : isReady ? 'ready' : worstLateness(cards, now);

  return (
    <article
      className="card"
      aria-label={t('Order {number}', { number: order.number })}
      data-state={isCancelled ? 'cancelled' : 'open'}
      data-selected={isSelected || undefined}
    >
      <CardHead
        order={order}
        tone={tone}
        ageMs={now - Math.min(now, ...cards.map(({ fireAt }) => fireAt))}
      >
        {!isCancelled && <MoreButton screen={screen} order={order} />}
      </CardHead>
      {cards.map(({ key, ticket, state, dishes, fireAt }) => (
        <section key={key} data-state={state}>
          <h3>
            {location.stations.find(({ id }) => id === ticket.station)?.name ?? ticket.station}
            <span>
              {state === 'held'
                ? order.round?.isHeld
                  ? t('Coming')
                  : t('Fires in {countdown}', { countdown: stopwatch(fireAt - now) })
                : STATES[state]}
            </span>
          </h3>
          {dishes.map((dish) => (
            <div key={dish.id} className="dish">
              <DishText dish={dish} />
            </div>
          ))}
        </section>
      ))}
      {order.note && <p className="note">{order.note}</p>}
      {order.cashDue > 0 && (
        <p className="note">
          {t(
            order.type === 'delivery'
              ? '{amount} to pay at the door'
              : '{amount} to pay at the counter',
            { amount: money(order.cashDue, order.currency) },
          )}
        </p>
      )}
      <footer>
        {!isCancelled && !isReady && !order.round?.isHeld && (
          <span>{t('Due {time}', { time: timeIn(location.timeZone, order.promisedAt) })}</span>
        )}
        <button
          type="button"
          className={action.run && (isReady || isCancelled) ? 'main' : undefined}
          disabled={!action.run}
          onClick={action.run}
        >
          {action.label}
        </button>
      </footer>
    </article>
  );
}

function mainActionFor({ pass, markSeen }: Screen, order: OrderView, isReady: boolean): Action {
  if (order.status === 'CANCELLED') return { label: t('Seen'), run: () => markSeen(newsOf(order)) };
  if (order.round?.isHeld) return { label: t('Waits for its waiter') };
  if (order.status === 'ORDER_PLACED')
    return { label: t('Accept'), run: () => pass.tap(order, 'accept') };
  if (!isReady) return { label: t('All ready'), run: () => pass.tap(order, 'ready') };
  const courier = courierState(order);
  if (courier) return { label: courier };
  return {
    label: order.cashDue > 0 && !order.isPayLater ? t('Paid: hand over') : t('Hand over'),
    run: () => pass.tap(order, 'hand_over'),
  };
}

function newsOf(order: OrderView): string {
  // Not translated: a key that the tablet keeps.
  return `${order.id} cancelled`;
}
