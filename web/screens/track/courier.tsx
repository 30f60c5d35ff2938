import { Anchor } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { isUnderWay } from '../../../domain/delivery/delivery.js';
import type { DeliveryView } from '../../../domain/delivery/view.js';
import type { GuestApi } from '../../shared/api/guest-api.js';
import { pinLink } from '../../shared/format/map.js';
import { t } from '../../shared/words/translate.js';

interface Props {
  api: GuestApi;
  orderId: string;
  delivery: DeliveryView;
}

const FOLLOW_MS = 5_000;

export function Courier({ api, orderId, delivery }: Props): ReactNode {
  const { status, trackingUrl } = delivery;
  const { data } = useQuery({
    queryKey: ['courier', status, delivery.attempt],
    queryFn: () => api.delivery(orderId),
    enabled: isUnderWay(delivery),
    refetchInterval: status === 'on_the_way' && FOLLOW_MS,
  });
  const { code, courier, position } = data ?? {};
  const link = trackingUrl ?? (position && pinLink(position));
  if (!isUnderWay(delivery) || !(code ?? link)) return null;

  return (
    <section className="panel courier">
      {code && (
        <p>
          {t('At the door, tell the courier')} <b className="code">{code}</b>
        </p>
      )}
      {courier && <p>{t('{name} is bringing it.', { name: courier })}</p>}
      {typeof position?.metersAway === 'number' && (
        <p>{t('About {distance} away.', { distance: kilometres(position.metersAway) })}</p>
      )}
      {link && (
        <Anchor href={link} target="_blank" rel="noreferrer" underline="always">
          {t('See the courier on a map')}
        </Anchor>
      )}
    </section>
  );
}

function kilometres(meters: number): string {
  return (meters / 1000).toLocaleString(navigator.language, {
    style: 'unit',
    unit: 'kilometer',
    maximumFractionDigits: 1,
  });
}
