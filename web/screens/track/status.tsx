import type { ReactNode } from 'react';
import type { OrderStatus } from '../../../domain/orders/order.js';
import { isStopped } from '../../../domain/orders/status.js';
import type { OrderView } from '../../../domain/orders/view.js';
import { MINUTE } from '../../../domain/time.js';
import { money } from '../../shared/format/money.js';
import { useNow, whenIn } from '../../shared/format/time.js';
import { GUEST_STATUSES, language } from '../../shared/words/words.js';
import { fromRecord, t } from '../../shared/words/translate.js';

const STEPS: OrderStatus[] = ['ORDER_PLACED', 'ORDER_CONFIRMED', 'PREPARING', 'READY_FOR_PICKUP'];
const DELIVERY_STEPS: OrderStatus[] = [...STEPS, 'OUT_FOR_DELIVERY'];
const WORTH_AN_APOLOGY = 3 * MINUTE;

export function Status({ order, timeZone }: { order: OrderView; timeZone: string }): ReactNode {
  const { status, number, table, promisedAt, firstPromisedAt, cashDue } = order;
  const now = useNow(60_000);
  const delivery = order.type === 'delivery' ? order.delivery : null;
  const steps = delivery ? DELIVERY_STEPS : STEPS;
  const step = steps.indexOf(status);
  const isReady = status === 'READY_FOR_PICKUP' && !delivery;
  const hasFailed = delivery?.status === 'failed' && step >= 0;
  const isBooked = status === 'ORDER_PLACED' && order.tickets.length === 0;

  return (
    <section className="panel status" data-ready={isReady || undefined} aria-live="polite">
      <p className="number">
        {t('Order {number}', { number })} {table && `· ${t('Table {name}', { name: table })}`}
      </p>
      <h2>
        {hasFailed
          ? t('The delivery has run into trouble')
          : isBooked
            ? t('Booked')
            : headingOf(order)}
      </h2>
      {hasFailed && (
        <p>
          {t(
            'We are sorry. The restaurant will be in touch: you can collect it, or get your money back.',
          )}
        </p>
      )}
      {step >= 0 && !isReady && !hasFailed && (
        <p className="time">
          {delivery
            ? t('With you at about {time}', { time: whenIn(timeZone, delivery.expectedAt, now) })
            : t('Ready at about {time}', { time: whenIn(timeZone, promisedAt, now) })}
        </p>
      )}
      {step >= 0 &&
        !isReady &&
        Date.parse(promisedAt) - Date.parse(firstPromisedAt) > WORTH_AN_APOLOGY &&
        order.revision === 1 && <p>{t('Sorry, that is later than we first said.')}</p>}
      {isReady && (
        <p className="time">
          {table
            ? t('It is on its way to your table.')
            : t('Ask for number {number} at the counter.', { number })}
        </p>
      )}
      {isStopped(order) && (
        <p>
          {language === 'en' &&
            order.history.at(-1)?.by !== 'guest' &&
            fromRecord(order.history.at(-1)?.reason ?? '')}{' '}
          {t('You pay nothing for this order.')}
        </p>
      )}
      {cashDue < 0 && (
        <p className="notice">
          {t('Collect {amount} at the counter.', { amount: money(-cashDue, order.currency) })}
        </p>
      )}
      {cashDue > 0 && (
        <p className="notice">
          {t(delivery ? 'Pay {amount} in cash at the door.' : 'Pay {amount} at the counter.', {
            amount: money(cashDue, order.currency),
          })}
        </p>
      )}
      {step >= 0 && (
        <div className="steps" aria-hidden>
          {steps.map((name, index) => (
            <span key={name} data-done={index <= step || undefined} />
          ))}
        </div>
      )}
    </section>
  );
}

function headingOf({ status, type }: OrderView): string {
  return status === 'READY_FOR_PICKUP' && type === 'delivery'
    ? t('Packed for the courier')
    : GUEST_STATUSES[status];
}
