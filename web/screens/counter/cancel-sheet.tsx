import { TextInput } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { LIMITS } from '../../../domain/limits.js';
import type { OrderView } from '../../../domain/orders/view.js';
import type { GuestApi } from '../../shared/api/guest-api.js';
import { money } from '../../shared/format/money.js';
import { Failure } from '../../shared/theme/failure.js';
import { Confirm } from '../../shared/theme/sheet.js';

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
          ? `Give back ${money(cashTaken, currency)} in cash.`
          : 'The guest pays nothing.'}{' '}
        Food that was started is recorded as waste.
      </p>
      <TextInput
        label="Reason, which the guest reads (optional)"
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
      title={`Cancel order ${number}?`}
      text={text}
      yes="Yes, cancel it"
      no="Keep it"
      isBusy={cancelling.isPending}
      onYes={() => cancelling.mutate()}
      onClose={onClose}
    />
  );
}
