import { SegmentedControl } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { LineView } from '../../../domain/orders/view.js';
import { money } from '../format/money.js';
import { Stepper } from '../theme/stepper.js';
import { t } from '../words/translate.js';

const SCOPES = [
  { value: 'order', label: t('Whole order') },
  { value: 'lines', label: t('Some dishes') },
];

export interface LinePicker {
  fields: ReactNode;
  /** Undefined for the whole order. */
  lines: { id: string; quantity: number }[] | undefined;
}

export interface Pickable {
  currency: string;
  lines: Pick<LineView, 'id' | 'name' | 'quantity' | 'total' | 'seat'>[];
}

export function useLinePicker(
  { lines, currency }: Pickable,
  { offersWhole = true } = {},
): LinePicker {
  const [scope, setScope] = useState(offersWhole ? 'order' : 'lines');
  const [quantities, setQuantities] = useState<Record<string, number>>({});
  const picked = lines.map(({ id }) => ({ id, quantity: quantities[id] ?? 0 }));

  return {
    lines: scope === 'lines' ? picked.filter(({ quantity }) => quantity > 0) : undefined,
    fields: (
      <>
        {offersWhole && (
          <SegmentedControl
            size="md"
            fullWidth
            aria-label={t('For')}
            data={SCOPES}
            value={scope}
            onChange={setScope}
          />
        )}
        {scope === 'lines' && (
          <ul className="lines">
            {lines.map(({ id, name, quantity, total, seat }) => (
              <li key={id}>
                <div>
                  <b>
                    {quantity} × {name}
                  </b>
                  <span className="quiet">
                    {seat && `${t('Seat {seat}', { seat })} · `}
                    {money(total, currency)}
                  </span>
                </div>
                <Stepper
                  name={name}
                  value={quantities[id] ?? 0}
                  min={0}
                  max={quantity}
                  onChange={(count) => setQuantities({ ...quantities, [id]: count })}
                />
              </li>
            ))}
          </ul>
        )}
      </>
    ),
  };
}
