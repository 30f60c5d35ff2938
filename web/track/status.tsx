import type { ReactNode } from 'react';
import type { OrderStatus } from '../../domain/order/order.js';
import { isStopped } from '../../domain/order/status.js';
import type { OrderView } from '../../domain/order/view.js';
import { MINUTE } from '../../domain/time.js';
import { money } from '../format/money.js';
import { useNow, whenIn } from '../format/time.js';
import { language, words } from '../words/words.js';

const STEPS: OrderStatus[] = ['ORDER_PLACED', 'ORDER_CONFIRMED', 'PREPARING', 'READY_FOR_PICKUP'];
const WORTH_AN_APOLOGY = 3 * MINUTE;

export function Status({ order, timeZone }: { order: OrderView; timeZone: string }): ReactNode {
  const { status, number, table, promisedAt, firstPromisedAt, cashDue } = order;
  const now = useNow(60_000);
  const step = STEPS.indexOf(status);
  const isReady = status === 'READY_FOR_PICKUP';
  const isBooked = status === 'ORDER_PLACED' && order.tickets.length === 0;

  return (
    <section className="panel status" data-ready={isReady || undefined} aria-live="polite">
      <p className="number">
        {words.track.title(number)} {table && `· ${words.table(table)}`}
      </p>
      <h2>{isBooked ? words.track.scheduled : words.track.statuses[status]}</h2>
      {step >= 0 && !isReady && (
        <p className="time">{words.cart.readyAbout(whenIn(timeZone, promisedAt, now))}</p>
      )}
      {step >= 0 &&
        !isReady &&
        Date.parse(promisedAt) - Date.parse(firstPromisedAt) > WORTH_AN_APOLOGY &&
        order.revision === 1 && <p>{words.track.later}</p>}
      {isReady && (
        <p className="time">{table ? words.track.bringing : words.track.collect(number)}</p>
      )}
      {isStopped(order) && (
        <p>
          {language === 'en' &&
            order.history.at(-1)?.by !== 'guest' &&
            order.history.at(-1)?.reason}{' '}
          {words.track.nothingCharged}
        </p>
      )}
      {cashDue > 0 && (
        <p className="notice">{words.track.payCash(money(cashDue, order.currency))}</p>
      )}
      {step >= 0 && (
        <div className="steps" aria-hidden>
          {STEPS.map((name, index) => (
            <span key={name} data-done={index <= step || undefined} />
          ))}
        </div>
      )}
    </section>
  );
}
