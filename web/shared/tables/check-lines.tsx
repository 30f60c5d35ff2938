import type { ReactNode } from 'react';
import type { CheckLineView, CheckView } from '../../../domain/tables/view.js';
import { money } from '../format/money.js';
import { detailsOf } from '../orders/order-lines.js';
import { TotalsTable } from '../orders/totals.js';
import { nameOf } from '../payments/ways.js';
import { t } from '../words/translate.js';
import './check.css';

export function titleOf({ tableName, name, number }: CheckView): string {
  if (tableName !== null) return t('Table {name}', { name: tableName });
  return name ?? t('Check {number}', { number });
}

export function seatName(seat: number | undefined): string {
  return seat === undefined ? t('For the table') : t('Seat {seat}', { seat });
}

export function seatsOf({ lines }: CheckView): (number | undefined)[] {
  return [...new Set(lines.map(({ seat }) => seat))].sort((a = Infinity, b = Infinity) => a - b);
}

interface Props {
  check: CheckView;
  /** Beside a dish's details, such as how far the kitchen is. */
  tagsOf?: (line: CheckLineView) => ReactNode;
  /** At the end of a payment's row. */
  receiptOf: (paymentId: string) => ReactNode;
  tenders?: { id: string; name: string }[];
}

/** The dishes by seat, the totals, and what has been paid. */
export function CheckLines({ check, tagsOf, receiptOf, tenders }: Props): ReactNode {
  const { lines, payments, currency, due } = check;
  const seats = seatsOf(check);
  const meansOf = ({ method, card, tender }: CheckView['payments'][number]): string =>
    card
      ? nameOf(card)
      : (tenders?.find(({ id }) => id === tender)?.name ??
        tender ??
        t(method === 'cash' ? 'Cash' : 'Card'));

  if (lines.length === 0 && payments.length === 0)
    return <p className="quiet">{t('Nothing has been ordered yet.')}</p>;
  return (
    <>
      {seats.map((seat) => (
        <section key={seat ?? 0} className="seat">
          {seats.some(Boolean) && <h3>{seatName(seat)}</h3>}
          <ul className="lines">
            {lines
              .filter((line) => line.seat === seat)
              .map((line) => (
                <li key={line.id}>
                  <div>
                    <b>
                      {line.quantity} × {line.name}
                    </b>
                    <span className="quiet">{detailsOf(line)}</span>
                    <span className="tags">
                      {tagsOf?.(line)}
                      {line.paidQuantity > 0 && (
                        <span className="tag">
                          {t(line.paidQuantity < line.quantity ? 'Partly paid' : 'Paid')}
                        </span>
                      )}
                    </span>
                  </div>
                  {money(line.subtotal, currency)}
                </li>
              ))}
          </ul>
        </section>
      ))}
      <TotalsTable totals={check.totals} currency={currency} />
      <ul className="lines" aria-label={t('Payments')}>
        {payments.map((payment) => (
          <li key={payment.id}>
            <div>
              {meansOf(payment)} · {money(payment.amount, currency)}
              {payment.tip > 0 && (
                <span className="quiet">
                  {t('and a tip of {amount}', { amount: money(payment.tip, currency) })}
                </span>
              )}
            </div>
            {payment.amount > 0 && receiptOf(payment.id)}
          </li>
        ))}
      </ul>
      {payments.length > 0 && due >= 0 && (
        <p className="due" role="status">
          {due > 0
            ? t('{amount} is left to pay.', { amount: money(due, currency) })
            : t('All paid.')}
        </p>
      )}
    </>
  );
}
