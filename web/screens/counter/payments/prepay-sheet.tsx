import { Button } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import type { Payment } from '../../../../domain/orders/checkout/tenders.js';
import { money } from '../../../shared/format/money.js';
import { Failure } from '../../../shared/theme/failure.js';
import { Sheet } from '../../../shared/theme/sheet.js';
import { t } from '../../../shared/words/translate.js';
import { MethodPicker } from '../../../shared/till/method-picker.js';
import { useTender } from '../../../shared/till/use-tender.js';
import type { Till } from '../../../shared/till/till.js';
import { inCoins } from '../../../../domain/payments/cash-rounding.js';

interface Props {
  till: Till;
  amount: number;
  method: Payment['method'];
  onPayment: (payment: Payment) => void;
  onClose: () => void;
}

/** For a delivery whose courier collects nothing, so that its checkout must carry the payment. */
export function PrepaySheet({ till, amount, method: first, onPayment, onClose }: Props): ReactNode {
  const { location } = till;
  const [method, setMethod] = useState<string>(first);
  const toTake = method === 'cash' ? inCoins(amount, location.smallestCoin) : amount;
  const tender = useTender(till, method, toTake);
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
        {first === 'reader' && <MethodPicker till={till} method={method} onChange={setMethod} />}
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
            {tender.labelFor(toTake)}
          </Button>
        </div>
      </form>
    </Sheet>
  );
}
