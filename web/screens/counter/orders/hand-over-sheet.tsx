import { Button } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { OrderView } from '../../../../domain/orders/view.js';
import type { LivePass } from '../../../shared/staff/use-pass.js';
import { Sheet } from '../../../shared/theme/sheet.js';
import { t } from '../../../shared/words/translate.js';
import { dishesIn } from './order-row.js';

interface Props {
  pass: LivePass;
  orders: OrderView[];
  onClose: () => void;
}

export function canHandOver({ status, cashDue, type }: OrderView): boolean {
  return status === 'READY_FOR_PICKUP' && cashDue === 0 && type !== 'delivery';
}

export function HandOverSheet({ pass, orders, onClose }: Props): ReactNode {
  const [ids, setIds] = useState<string[]>([]);
  const ticked = orders.filter(({ id }) => ids.includes(id));
  const handOver = (): void => {
    for (const order of ticked) pass.tap(order, 'hand_over');
    onClose();
  };

  return (
    <Sheet title={t('Hand over several')} onClose={onClose}>
      <fieldset className="choices">
        <legend>{t('Ready and paid')}</legend>
        {orders.map((order) => (
          <label key={order.id}>
            <input
              type="checkbox"
              checked={ids.includes(order.id)}
              onChange={({ target }) =>
                setIds(target.checked ? [...ids, order.id] : ids.filter((id) => id !== order.id))
              }
            />
            <span>
              #{order.number}
              <small>{dishesIn(order)}</small>
            </span>
          </label>
        ))}
      </fieldset>
      <div className="sheet-foot">
        <Button size="lg" flex={1} disabled={ticked.length === 0} onClick={handOver}>
          {t('Hand over {count, plural, one {# order} other {# orders}}', { count: ticked.length })}
        </Button>
      </div>
    </Sheet>
  );
}
