import { Button, Chip, Group } from '@mantine/core';
import { useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import type { OrderStatus } from '../../../../domain/orders/order.js';
import { isClosed } from '../../../../domain/orders/status.js';
import type { OrderView } from '../../../../domain/orders/view.js';
import { money } from '../../../shared/format/money.js';
import { EditSheet } from '../../../shared/orders/edit-sheet.js';
import { Failure } from '../../../shared/theme/failure.js';
import { OrderLines } from '../../../shared/orders/order-lines.js';
import { Sheet } from '../../../shared/theme/sheet.js';
import { courierState, whereTo } from '../../../shared/staff/words.js';
import { UndoSheet } from '../../../shared/till/undo-sheet.js';
import { t } from '../../../shared/words/translate.js';
import { CancelSheet } from './cancel-sheet.js';
import { DeliveryPanel } from './delivery-panel.js';
import { PaySheet } from '../payments/pay-sheet.js';
import { ReaderSheet } from '../../../shared/till/reader-sheet.js';
import { ReceiptSheet } from '../../../shared/till/receipt-sheet.js';
import { CashOwed, ExternalOwed, Takings } from '../payments/takings.js';
import type { Till } from '../../../shared/till/till.js';
import { AdjustSheet } from '../../../shared/till/adjust-sheet.js';
import { RefundSheet } from '../payments/refund-sheet.js';

const STATES: Partial<Record<OrderStatus, string>> = {
  ORDER_PLACED: t('Sent'),
  ORDER_CONFIRMED: t('Accepted'),
  PREPARING: t('Cooking'),
  READY_FOR_PICKUP: t('Ready'),
  COMPLETED: t('Handed over'),
  REFUNDED: t('Refunded'),
  REJECTED: t('Not placed'),
  CANCELLED: t('Cancelled'),
};

export function stateOf(order: OrderView): string {
  const { status, tickets, delivery } = order;
  const isOut = status === 'READY_FOR_PICKUP' || status === 'OUT_FOR_DELIVERY';
  const courier =
    !isClosed(order) && (isOut || delivery?.status === 'failed') && courierState(order);
  if (courier) return courier;
  return status === 'ORDER_PLACED' && tickets.length === 0
    ? t('Booked')
    : (STATES[status] ?? t('status|Open'));
}

interface Props {
  till: Till;
  order: OrderView;
  /** Cash has yet to go back to its guest. */
  isOwed: boolean;
  onClose: () => void;
}

export function OrderSheet({ till, order, isOwed, onClose }: Props): ReactNode {
  const { api, staff, menu, pass } = till;
  const { id, number, currency, cashDue } = order;
  const queries = useQueryClient();
  const [step, setStep] = useState<
    'pay' | 'receipt' | 'edit' | 'cancel' | 'adjust' | 'refund' | 'undo' | null
  >(null);
  const back = (): void => {
    setStep(null);
    void queries.invalidateQueries({ queryKey: ['orders'] });
  };
  const { data: guest } = useQuery({
    queryKey: ['guest', id],
    queryFn: () => staff.customer(id),
    staleTime: Infinity,
  });
  const action = useMutation({
    mutationFn: (work: () => Promise<unknown>) => work(),
    onSuccess: back,
  });
  const handOver = (): void => {
    pass.tap(order, 'hand_over');
    onClose();
  };

  if (step === 'pay') return <PaySheet till={till} order={order} method="cash" onClose={back} />;
  if (order.atReader && order.status !== 'PAYMENT_PENDING')
    return (
      <ReaderSheet
        till={till}
        order={order}
        payment={order.atReader}
        onCancelled={() => setStep('pay')}
      />
    );
  if (step === 'edit')
    return (
      <EditSheet
        api={api}
        menu={menu}
        order={order}
        cardFields={till.location.cardFields}
        isAtTill
        onClose={back}
      />
    );
  if (step === 'receipt') return <ReceiptSheet till={till} order={order} onClose={back} />;
  if (step === 'cancel') return <CancelSheet till={till} order={order} onClose={back} />;
  if (step === 'adjust') return <AdjustSheet till={till} order={order} onClose={back} />;
  if (step === 'refund') return <RefundSheet till={till} order={order} onClose={back} />;
  if (step === 'undo') return <UndoSheet till={till} order={order} onClose={back} />;

  const receipt = order.status !== 'REJECTED' && (
    <Button size="lg" variant="default" onClick={() => setStep('receipt')}>
      {t('Receipt')}
    </Button>
  );

  return (
    <Sheet
      title={t('Order {number}: {status}', { number, status: stateOf(order) })}
      onClose={onClose}
    >
      <p className="description">
        {[guest?.name, guest?.phone, whereTo(order), guest?.address?.text, guest?.address?.postcode]
          .filter(Boolean)
          .join(' · ')}
      </p>
      {order.type === 'delivery' && order.delivery && !isClosed(order) && (
        <DeliveryPanel till={till} order={order} delivery={order.delivery} />
      )}
      {isOwed && <CashOwed till={till} order={order} />}
      <ExternalOwed till={till} order={order} />
      {order.shortage && (
        <div className="notice">
          {t('We have run out of {dishes}. Ask the guest.', {
            dishes: order.lines
              .filter((line) => order.shortage?.lines.some((short) => short.id === line.id))
              .map(({ name }) => name),
          })}
          <Button variant="default" size="md" onClick={() => setStep('edit')}>
            {t('Swap or drop')}
          </Button>
        </div>
      )}
      <OrderLines order={order} />
      <Takings till={till} order={order} />
      <Failure error={action.error} />
      {isClosed(order) ? (
        <div className="sheet-foot">
          {receipt}
          {order.status === 'COMPLETED' && till.mayRefund && (
            <Button size="lg" variant="default" onClick={() => setStep('refund')}>
              {t('Refund…')}
            </Button>
          )}
        </div>
      ) : (
        <>
          <Group gap="xs">
            <Chip
              size="lg"
              checked={order.isVip}
              onChange={(isVip) => action.mutate(() => staff.flag(id, { isVip }))}
            >
              {t('VIP')}
            </Chip>
            <Chip
              size="lg"
              checked={order.isExpedited}
              onChange={(isExpedited) => action.mutate(() => staff.flag(id, { isExpedited }))}
            >
              {t('Expedite')}
            </Chip>
            <Button
              variant="default"
              disabled={order.status === 'READY_FOR_PICKUP' || order.status === 'OUT_FOR_DELIVERY'}
              onClick={() => setStep('edit')}
            >
              {t('Edit')}
            </Button>
            <Button variant="default" onClick={() => setStep('adjust')}>
              {t('Comp or discount…')}
            </Button>
            {order.lastPayment && (
              <Button variant="default" onClick={() => setStep('undo')}>
                {t('Undo payment…')}
              </Button>
            )}
            <Button variant="default" onClick={() => setStep('cancel')}>
              {t('Cancel…')}
            </Button>
          </Group>
          <div className="sheet-foot">
            {receipt}
            {cashDue > 0 ? (
              <Button size="lg" flex={1} onClick={() => setStep('pay')}>
                {t('Take payment · {amount}', { amount: money(cashDue, currency) })}
              </Button>
            ) : (
              <Button
                size="lg"
                flex={1}
                variant={order.status === 'READY_FOR_PICKUP' ? 'filled' : 'default'}
                disabled={
                  (order.tickets.length === 0 && order.status === 'ORDER_PLACED') ||
                  (order.type === 'delivery' && order.delivery?.status !== 'waiting')
                }
                onClick={handOver}
              >
                {order.status === 'READY_FOR_PICKUP' || order.status === 'OUT_FOR_DELIVERY'
                  ? t('Hand over')
                  : t('Hand over without a bump')}
              </Button>
            )}
          </div>
        </>
      )}
    </Sheet>
  );
}
