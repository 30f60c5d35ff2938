import { Button } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useEffect, type ReactNode } from 'react';
import type { CardFields } from '../../../application/payments/card-fields.js';
import { GuestApi, type PlacedOrder } from '../api/guest-api.js';
import { Failure } from '../theme/failure.js';
import { Sheet } from '../theme/sheet.js';
import { t } from '../words/translate.js';
import { questionOf } from './question.js';

interface Props {
  fields: CardFields | null;
  /** On a check, `paymentId` says whose payment it is. */
  order: Pick<PlacedOrder, 'id' | 'location' | 'accessToken' | 'payment'> & { paymentId?: string };
  /** The guest has answered, one way or the other. Only the server knows what came of it. */
  onAnswered: () => void;
}

/** 3-D Secure, for an order that waits for it. Each challenge is shown once. */
export function BankCheck({ fields, order, onAnswered }: Props): ReactNode {
  const action = order.payment.nextAction;
  const key = questionOf(order);
  if (action?.type === 'sandbox')
    return <PretendBank key={key} order={order} onAnswered={onAnswered} />;
  return (
    action &&
    fields?.provider === 'stripe' && (
      <StripeBank
        key={key}
        publishableKey={fields.publishableKey}
        clientSecret={action.clientSecret}
        onAnswered={onAnswered}
      />
    )
  );
}

function StripeBank({
  publishableKey,
  clientSecret,
  onAnswered,
}: Pick<Props, 'onAnswered'> & { publishableKey: string; clientSecret: string }): ReactNode {
  const { mutate, isError, reset } = useMutation({
    mutationFn: async () => (await import('./stripe.js')).challenge(publishableKey, clientSecret),
    onSettled: onAnswered,
  });
  useEffect(() => mutate(), [mutate]);

  return (
    isError && (
      <Sheet title={t('Your bank asks you to confirm')} onClose={reset}>
        <p role="alert" className="notice">
          {t('Your bank’s page did not load. Check your connection.')}
        </p>
        <Button size="lg" mb="md" onClick={() => mutate()}>
          {t('Try again')}
        </Button>
      </Sheet>
    )
  );
}

function PretendBank({ order, onAnswered }: Omit<Props, 'fields'>): ReactNode {
  const { mutate, variables, isPending, isSuccess, error } = useMutation({
    mutationFn: (sandbox: 'approve' | 'decline') =>
      new GuestApi(order.location, order.accessToken).resumePayment(order.id, {
        sandbox,
        payment: order.paymentId,
      }),
    onSuccess: onAnswered,
  });
  if (isSuccess) return null;
  const button = (answer: 'approve' | 'decline'): object => ({
    size: 'lg',
    loading: isPending && variables === answer,
    disabled: isPending,
    onClick: () => mutate(answer),
  });

  return (
    <Sheet
      title={t('Your bank asks you to confirm')}
      onClose={() => isPending || mutate('decline')}
    >
      <p className="description">
        <span className="tag warning">{t('Test mode')}</span>{' '}
        {t('This stands in for the page that a real bank would show.')}
      </p>
      <Failure error={error} />
      <Button {...button('approve')}>{t('Approve')}</Button>
      <Button {...button('decline')} variant="default" mb="md">
        {t('Decline')}
      </Button>
    </Sheet>
  );
}
