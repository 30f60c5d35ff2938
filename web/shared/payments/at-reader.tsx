import { Button, Group, Loader } from '@mantine/core';
import { useMutation, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { ReaderView } from '../../../api/routes/payments/readers.js';
import { scale } from '../../../domain/money.js';
import type { OrderView } from '../../../domain/orders/view.js';
import type { SandboxAnswer } from '../../../domain/payments/sandbox.js';
import type { GuestApi } from '../api/guest-api.js';
import { money } from '../format/money.js';
import { Failure } from '../theme/failure.js';
import { t } from '../words/translate.js';
import './paying.css';

const TIP_PERCENT = 15;

interface Props {
  api: GuestApi;
  order: Pick<OrderView, 'id' | 'currency'>;
  payment: NonNullable<OrderView['atReader']>;
}

/** Says whose amount the reader shows, so that nobody pays another guest's bill. */
export function AtReader({ api, order, payment }: Props): ReactNode {
  const { data: reader } = useQuery({
    queryKey: ['reader', order.id, payment.id],
    queryFn: async () =>
      (await api.readers()).items.find(({ id }) => id === payment.reader) ?? null,
    refetchInterval: 1_000,
    gcTime: 0,
  });
  const isBusy = reader?.payment ? reader.payment.order !== order.id : false;
  const isOurs = !isBusy && reader?.payment?.id === payment.id;
  const [name, amount] = [reader?.name ?? '', money(payment.amount, order.currency)];
  return (
    <div className="at-reader">
      <Loader aria-hidden />
      <div role="status">
        <h3>{isOurs ? t('Waiting for the card') : t('Waiting for the reader')}</h3>
        {isOurs && <p>{t('{amount} on {name}. Tap or insert the card.', { amount, name })}</p>}
        {isBusy && (
          <p className="notice">
            {t('{name} is busy with another order. Do not present the card yet.', { name })}
          </p>
        )}
      </div>
      {isOurs && reader.provider === 'sandbox' && (
        <PretendReader api={api} reader={reader} amount={payment.amount} />
      )}
    </div>
  );
}

function PretendReader({
  api,
  reader,
  amount,
}: {
  api: GuestApi;
  reader: ReaderView;
  amount: number;
}): ReactNode {
  const { mutate, isPending, isSuccess, error } = useMutation({
    mutationFn: ([answer, tip]: [SandboxAnswer, number?]) => api.playGuest(reader.id, answer, tip),
  });
  const look = { size: 'md', variant: 'default', disabled: isPending || isSuccess };
  return (
    <section className="pretend-reader" aria-label={reader.name}>
      <p className="description">
        <span className="tag warning">{t('Test mode')}</span>{' '}
        {t('This stands in for a real card reader.')}
      </p>
      <Group gap="xs" justify="center">
        <Button {...look} onClick={() => mutate(['approve'])}>
          {t('Tap a card')}
        </Button>
        {reader.asksForTip && (
          <Button {...look} onClick={() => mutate(['approve', scale(amount, TIP_PERCENT, 100)])}>
            {t('Tip {percent}% and tap', { percent: TIP_PERCENT })}
          </Button>
        )}
        <Button {...look} onClick={() => mutate(['decline'])}>
          {t('Tap a bad card')}
        </Button>
      </Group>
      <Failure error={error} />
    </section>
  );
}
