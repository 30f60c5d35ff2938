import type { ReactNode } from 'react';
import type { Totals } from '../../../domain/orders/pricing/price-order.js';
import { money } from '../format/money.js';
import { t } from '../words/translate.js';

export function TotalsTable({ totals, currency }: { totals: Totals; currency: string }): ReactNode {
  const { subtotal, discount, fees, tax, tip, total } = totals;
  const isIncluded = subtotal - discount + fees + tip === total;
  const parts = { discount: -discount, fees, [isIncluded ? 'taxIncluded' : 'tax']: tax, tip };
  const rows = Object.entries(parts).filter(([, amount]) => amount !== 0);
  const labels: Record<string, string> = {
    subtotal: t('Subtotal'),
    discount: t('Discount'),
    fees: t('Fees'),
    tax: t('Tax'),
    taxIncluded: t('Tax, included'),
    tip: t('Tip'),
    total: t('Total'),
  };
  return (
    <dl className="totals">
      {[
        ...(rows.length > 0 ? [['subtotal', subtotal] as const] : []),
        ...rows,
        ['total', total] as const,
      ].map(([name, amount]) => (
        <div key={name}>
          <dt>{labels[name]}</dt>
          <dd>{money(amount, currency)}</dd>
        </div>
      ))}
    </dl>
  );
}
