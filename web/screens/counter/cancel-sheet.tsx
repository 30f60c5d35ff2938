import { TextInput } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { LIMITS } from '../../../domain/limits.js';
import type { OrderView } from '../../../domain/orders/view.js';
import type { GuestApi } from '../../shared/api/guest-api.js';
import { money } from '../../shared/format/money.js';
import { Failure } from '../../shared/theme/failure.js';
import { Confirm } from '../../shared/theme/sheet.js';
import { t } from '../../shared/words/translate.js';

interface Props {
  api: GuestApi;
  order: OrderView;
  onClose: () => void;
}

export function CancelSheet({ api, order, onClose }: Props): ReactNode {
  const { id, number, currency, cashTaken } = order;
  const [reason, setReason] = useState('');
  const cancelling = useMutation({ mutationFn: () => api.cancel(id, reason), onSuccess: onClose });
  const text = (
    <>
      <p className="description">
        {cashTaken > 0
          ? t('Give back {amount} in cash.', { amount: money(cashTaken, currency) })
          : t('The guest pays nothing.')}{' '}
        {t('Food that was started is recorded as waste.')}
      </p>
      <TextInput
        label={t('Reason, which the guest reads (optional)')}
        size="md"
        maxLength={LIMITS.noteCharacters}
        value={reason}
        onChange={({ target }) => setReason(target.value)}
      />
      <Failure error={cancelling.error} />
    </>
  );
  return (
    <Confirm
      title={t('Cancel order {number}?', { number })}
      text={text}
      yes={t('Yes, cancel it')}
      no={t('track|Keep it')}
      isBusy={cancelling.isPending}
      onYes={() => cancelling.mutate()}
      onClose={onClose}
    />
  );
}
