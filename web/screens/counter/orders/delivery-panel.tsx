import { Button, Group } from '@mantine/core';
import { useMutation, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { DeliveryView } from '../../../../domain/delivery/view.js';
import type { DeliveryChoice } from '../../../../domain/delivery/delivery.js';
import type { OrderView } from '../../../../domain/orders/view.js';
import { timeIn } from '../../../shared/format/time.js';
import { Failure } from '../../../shared/theme/failure.js';
import { describeProblem } from '../../../shared/staff/words.js';
import { t } from '../../../shared/words/translate.js';
import type { Till } from '../../../shared/till/till.js';

interface Props {
  till: Till;
  order: OrderView;
  delivery: DeliveryView;
}

const CHOICES: [DeliveryChoice, string][] = [
  ['pickup', t('The guest collects it')],
  ['refund', t('Cancel and refund')],
  ['delivered', t('It did arrive')],
];

export function DeliveryPanel({
  till: { api, staff, location },
  order,
  delivery,
}: Props): ReactNode {
  const { data } = useQuery({
    queryKey: ['courier', order.id, delivery.status],
    queryFn: () => api.delivery(order.id),
  });
  const choosing = useMutation({
    mutationFn: (choice: DeliveryChoice) => staff.resolveDelivery(order.id, choice),
  });

  const support = delivery.supportId && t('DoorDash support id {id}', { id: delivery.supportId });

  if (delivery.status !== 'failed') {
    const facts = [
      t('At the door about {time}', {
        time: timeIn(location.timeZone, delivery.expectedAt),
      }),
      data?.courier,
      data?.code && t('Code {code}', { code: data.code }),
      support,
    ];
    return <p className="description">{facts.filter(Boolean).join(' · ')}</p>;
  }
  return (
    <div className="notice" role="alert">
      {t(
        'The delivery failed: {problem}. Call the guest. If they collect it, they do not pay the delivery fee.',
        { problem: describeProblem(delivery.problem ?? 'other') },
      )}
      {support && <p>{support}</p>}
      <Group gap="xs">
        {CHOICES.filter(([choice]) => choice !== 'delivered' || delivery.pickedUpAt).map(
          ([choice, label]) => (
            <Button
              key={choice}
              size="md"
              variant="default"
              disabled={choosing.isPending}
              onClick={() => choosing.mutate(choice)}
            >
              {label}
            </Button>
          ),
        )}
      </Group>
      <Failure error={choosing.error} />
    </div>
  );
}
