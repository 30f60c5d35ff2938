import { Button } from '@mantine/core';
import { useMutation, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { Receipt, ReceiptState } from '../../../domain/orders/receipts/receipt.js';
import { receiptText } from '../../../domain/orders/receipts/receipt-text.js';
import { SECOND } from '../../../domain/time.js';
import { ApiError, call } from '../../shared/api/client.js';
import { Failure } from '../../shared/theme/failure.js';
import { mount } from '../../shared/theme/mount.js';
import { language } from '../../shared/words/words.js';
import { download } from '../../shared/api/download.js';
import { t } from '../../shared/words/translate.js';
import { Paper } from './paper.js';
import './receipt.css';

const AT_REST: ReceiptState[] = ['paid', 'refunded', 'cancelled'];

function ReceiptPage({ orderId }: { orderId: string }): ReactNode {
  const fragment = location.hash.slice(1);
  const token = new URLSearchParams(fragment).get('token') ?? fragment;
  const path = `/orders/${orderId}/receipt` as const;
  const payment = new URLSearchParams(location.search).get('payment');
  const query = new URLSearchParams(payment ? { payment } : {});
  const { data: receipt, error } = useQuery({
    queryKey: ['receipt'],
    queryFn: () => call('GET', `${path}?${query}`, { token }),
    refetchInterval: ({ state }) =>
      isBadLink(state.error) || (state.data && isAtRest(state.data)) ? false : 5 * SECOND,
  });
  const pdf = useMutation({
    mutationFn: () => download(`${path}.pdf?language=${language}&${query}`, token),
  });

  if (!receipt) {
    const trouble = isBadLink(error)
      ? t('This link does not open a receipt. Ask the restaurant for a new one.')
      : t('That did not work, and nothing was charged. Check your details, and try again.');
    return <main className="empty">{error ? trouble : t('Loading…')}</main>;
  }
  return (
    <main className="receipt">
      <Paper text={receiptText(receipt, t, navigator.language)} />
      <div className="actions">
        <Failure error={pdf.error} />
        <Button size="md" loading={pdf.isPending} onClick={() => pdf.mutate()}>
          {t('Download PDF')}
        </Button>
        <Button size="md" variant="default" onClick={() => print()}>
          {t('Print')}
        </Button>
      </div>
    </main>
  );
}

function isBadLink(error: Error | null): boolean {
  return error instanceof ApiError && error.isFinal;
}

function isAtRest({ state, refunds }: Receipt): boolean {
  return AT_REST.includes(state) && refunds.every(({ status }) => status !== 'pending');
}

mount(ReceiptPage);
