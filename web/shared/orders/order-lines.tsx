import type { ReactNode } from 'react';
import type { LineView, OrderView } from '../../../domain/orders/view.js';
import { money } from '../format/money.js';
import { describeAllergens } from '../words/words.js';
import { TotalsTable } from './totals.js';

export function OrderLines({ order }: { order: OrderView }): ReactNode {
  return (
    <>
      {order.note && <p className="notice">{order.note}</p>}
      <ul className="lines">
        {order.lines.map((line) => (
          <li key={line.id}>
            <div>
              <b>
                {line.quantity} × {line.name}
              </b>
              <span className="quiet">{detailsOf(line)}</span>
              {line.allergens.length > 0 && (
                <span className="quiet">{describeAllergens(line.allergens)}</span>
              )}
            </div>
            {money(line.subtotal, order.currency)}
          </li>
        ))}
      </ul>
      <TotalsTable totals={order.totals} currency={order.currency} />
    </>
  );
}

export function detailsOf({
  variantName,
  options,
  note,
}: Pick<LineView, 'variantName' | 'options' | 'note'>): string {
  return [variantName, ...options.map(({ name }) => name), note].filter(Boolean).join(', ');
}
