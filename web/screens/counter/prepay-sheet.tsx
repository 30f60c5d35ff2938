import { Button } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { PublicLocation } from '../../../api/pages/page-data.js';
import type { Payment } from '../../../domain/orders/checkout/tenders.js';
import { money } from '../../shared/format/money.js';
import { Failure } from '../../shared/theme/failure.js';
import { Sheet } from '../../shared/theme/sheet.js';
import { t } from '../../shared/words/translate.js';
import { useTender } from './use-tender.js';

interface Props {
  location: PublicLocation;
  amount: number;
  method: Payment['method'];
  onPayment: (payment: Payment) => void;
  onClose: () => void;
}

/** For a delivery whose courier collects nothing, so that its checkout must carry the payment. */
export function PrepaySheet({ location, amount, method, onPayment, onClose }: Props): ReactNode {
  const tender = useTender(location, method, amount);
  const paying = useMutation({ mutationFn: tender.payment });

  return (
    <Sheet
      title={t('Delivery: {amount} to pay first', { amount: money(amount, location.currency) })}
      onClose={onClose}
    >
      <form
        onSubmit={(event) => {
          event.preventDefault();
          if (tender.change >= 0) paying.mutate(undefined, { onSuccess: onPayment });
        }}
      >
        {tender.fields}
        <div className="sheet-foot">
          <Failure error={paying.error} />
          <Button
            type="submit"
            size="lg"
            flex={1}
            disabled={tender.change < 0}
            loading={paying.isPending}
          >
            {tender.labelFor(amount)}
          </Button>
        </div>
      </form>
    </Sheet>
  );
}
