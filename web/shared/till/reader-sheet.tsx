import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import type { OrderView } from '../../../domain/orders/view.js';
import { useAttempt } from '../api/use-attempt.js';
import { money } from '../format/money.js';
import { AtReader } from '../payments/at-reader.js';
import { Failure } from '../theme/failure.js';
import { Sheet } from '../theme/sheet.js';
import { t } from '../words/translate.js';
import type { Till } from './till.js';

interface Props {
  till: Till;
  order: Pick<OrderView, 'id' | 'number' | 'currency'>;
  payment: NonNullable<OrderView['atReader']>;
  onCancelled?: (order: OrderView) => void;
}

/** Only its button ends the wait, so that a stray touch cancels nobody's card. */
export function ReaderSheet({ till, order, payment, onCancelled }: Props): ReactNode {
  const { id, number, currency } = order;
  const cancelling = useAttempt(() => till.api.cancelAtReader(id, payment.id), onCancelled);
  return (
    <Sheet
      title={t('Order {number}: {amount} to pay', {
        number,
        amount: money(payment.amount, currency),
      })}
      isLocked
      onClose={cancelling.send}
    >
      <AtReader api={till.api} order={order} payment={payment} />
      <div className="sheet-foot">
        <Failure error={cancelling.error} />
        <Button
          size="lg"
          flex={1}
          variant="default"
          loading={cancelling.isPending}
          onClick={cancelling.send}
        >
          {t('Cancel, or pay another way')}
        </Button>
      </div>
    </Sheet>
  );
}
