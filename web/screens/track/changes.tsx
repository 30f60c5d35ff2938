import { Button, Group } from '@mantine/core';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import type { PublicLocation } from '../../../api/pages/page-data.js';
import type { OrderView } from '../../../domain/orders/view.js';
import type { GuestApi } from '../../shared/api/guest-api.js';
import { EditSheet } from '../../shared/orders/edit-sheet.js';
import { Failure } from '../../shared/theme/failure.js';
import { Confirm } from '../../shared/theme/sheet.js';
import { t } from '../../shared/words/translate.js';
import { Shortage } from './shortage.js';

interface Props {
  api: GuestApi;
  place: PublicLocation;
  order: OrderView;
}

/** Offered until cooking starts, and when a dish has run out. A sheet that is open by then stays, to say that it is too late. */
export function Changes({ api, place, order }: Props): ReactNode {
  const [sheet, setSheet] = useState<'edit' | 'cancel' | null>(null);
  const close = (): void => setSheet(null);
  const { data: menu, error } = useQuery({
    queryKey: ['menu'],
    queryFn: () => api.menu(order.scheduledFor ? order.day : undefined),
    enabled: sheet === 'edit',
  });
  const cancelling = useMutation({ mutationFn: () => api.cancel(order.id), onSuccess: close });

  return (
    <>
      {order.shortage && (
        <Shortage
          api={api}
          order={order}
          shortage={order.shortage}
          timeZone={place.timeZone}
          onChoose={setSheet}
        />
      )}
      {!order.shortage &&
        (order.status === 'ORDER_PLACED' || order.status === 'ORDER_CONFIRMED') && (
          <Group grow gap="xs">
            <Button
              size="md"
              px="xs"
              variant="default"
              loading={sheet === 'edit' && !menu && !error}
              onClick={() => setSheet('edit')}
            >
              {t('Change order')}
            </Button>
            <Button size="md" px="xs" variant="default" onClick={() => setSheet('cancel')}>
              {t('Cancel order')}
            </Button>
          </Group>
        )}
      <Failure error={error} />
      {sheet === 'edit' && menu && (
        <EditSheet
          api={api}
          menu={menu}
          order={order}
          cardFields={place.cardFields}
          onClose={close}
        />
      )}
      {sheet === 'cancel' && (
        <Confirm
          title={t('Cancel this order?')}
          text={<Failure error={cancelling.error} />}
          yes={t('Yes, cancel it')}
          no={t('track|Keep it')}
          isBusy={cancelling.isPending}
          onYes={() => cancelling.mutate()}
          onClose={close}
        />
      )}
    </>
  );
}
