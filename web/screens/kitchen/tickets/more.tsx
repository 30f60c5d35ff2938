import { Button, Modal, Stack, Text } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import type { OrderView, TicketView } from '../../../../domain/orders/view.js';
import { t } from '../../../shared/words/translate.js';
import type { Screen } from '../screen.js';
import { hasPrinter } from '../../../../domain/locations/location.js';

interface Props {
  screen: Screen;
  order: OrderView;
  ticket?: TicketView;
}

export function MoreButton(props: Props): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button
        type="button"
        className="more"
        aria-label={t('More for order {number}', { number: props.order.number })}
        onClick={() => setOpen(true)}
      >
        ⋯
      </button>
      {isOpen && <MoreDialog {...props} onClose={() => setOpen(false)} />}
    </>
  );
}

function MoreDialog({
  screen: { api, pass, location },
  order,
  ticket,
  onClose,
}: Props & { onClose: () => void }): ReactNode {
  const [isAsking, setAsking] = useState(false);
  const action = useMutation({
    mutationFn: (work: () => Promise<unknown>) => work(),
    onSuccess: onClose,
  });
  const isPrinted = location.stations.some(
    (each) => each.id === ticket?.station && hasPrinter(each),
  );
  const refuse = (): void => {
    pass.tap(order, 'refuse');
    onClose();
  };

  return (
    <Modal
      opened
      onClose={onClose}
      title={t('Order {number}', { number: order.number })}
      closeButtonProps={{ 'aria-label': t('Close') }}
    >
      {isAsking ? (
        <Stack>
          <Text size="lg">
            {t('The whole order is cancelled at every station, and the guest pays nothing.')}
          </Text>
          <Button size="xl" variant="default" onClick={onClose}>
            {t('track|Keep it')}
          </Button>
          <Button size="xl" color="red.9" onClick={refuse}>
            {t('Yes, refuse it')}
          </Button>
        </Stack>
      ) : (
        <Stack>
          <Button
            size="xl"
            variant="default"
            onClick={() =>
              action.mutate(() => api.flag(order.id, { isExpedited: !order.isExpedited }))
            }
          >
            {order.isExpedited ? t('Stop expediting') : t('Expedite')}
          </Button>
          {ticket && isPrinted && (
            <Button
              size="xl"
              variant="default"
              onClick={() => action.mutate(() => api.onTicket(order.id, ticket.id, 'reprint'))}
            >
              {t('Reprint')}
            </Button>
          )}
          <Button size="xl" variant="default" onClick={() => setAsking(true)}>
            {t('Refuse the order…')}
          </Button>
          {action.error && <Text role="alert">{action.error.message}</Text>}
        </Stack>
      )}
    </Modal>
  );
}
