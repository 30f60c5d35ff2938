import { Group, NativeSelect } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { LIMITS } from '../../../domain/limits.js';
import { DAY } from '../../../domain/time.js';
import type { GuestApi } from '../api/guest-api.js';
import { dayIn, timeIn, useNow } from '../format/time.js';
import { t } from '../words/translate.js';
import type { Cart } from './use-cart.js';

export function WhenPicker({
  api,
  cart,
  timeZone,
  travelMinutes,
}: {
  api: GuestApi;
  cart: Cart;
  timeZone: string;
  travelMinutes: number;
}): ReactNode {
  const { scheduledFor } = cart.basket;
  const today = dayIn(timeZone, useNow(60_000));
  const [emptyDay, setEmptyDay] = useState<string | null>(null);
  const day = scheduledFor ? dayIn(timeZone, scheduledFor) : today;
  const { data } = useQuery({
    queryKey: ['cart', 'slots', day, cart.count, travelMinutes],
    queryFn: () => api.slots(day, cart.count, travelMinutes),
  });

  const days = Array.from({ length: LIMITS.daysAhead + 1 }, (_, ahead) => {
    const date = new Date(Date.parse(today) + ahead * DAY);
    const label = date.toLocaleDateString(navigator.language, {
      timeZone: 'UTC',
      weekday: 'short',
      day: 'numeric',
    });
    return { value: dayIn('UTC', date.getTime()), label: ahead === 0 ? t('Today') : label };
  });
  const soonest = useSoonest(cart);
  const slots = (data?.items ?? []).filter(({ at }) => Date.parse(at) >= soonest);
  // The chosen time stays in the list even once it has passed or filled up, until the guest changes it.
  const times = [
    ...(day === today ? [{ value: '', label: t('As soon as possible') }] : []),
    ...(scheduledFor && !slots.some(({ at }) => at === scheduledFor)
      ? [{ at: scheduledFor, available: true }, ...slots]
      : slots
    ).map(({ at, available }) => ({
      value: at,
      label: timeIn(timeZone, at) + (available ? '' : ` (${t('full')})`),
      disabled: !available,
    })),
  ];
  const chooseDay = async (wanted: string): Promise<void> => {
    const first =
      wanted === today
        ? undefined
        : (await api.slots(wanted, cart.count, travelMinutes).catch(() => null))?.items.find(
            ({ available }) => available,
          );
    setEmptyDay(wanted === today || first ? null : wanted);
    if (wanted === today || first) cart.change({ scheduledFor: first?.at });
  };

  return (
    <Group align="start" gap="xs" wrap="nowrap">
      <NativeSelect
        label={t('Day')}
        size="md"
        flex={2}
        data={days}
        value={day}
        error={emptyDay && t('No times are left on this day')}
        onChange={(event) => void chooseDay(event.target.value)}
      />
      <NativeSelect
        label={t('Time')}
        size="md"
        flex={4}
        data={times}
        value={scheduledFor ?? ''}
        onChange={(event) => cart.change({ scheduledFor: event.target.value || undefined })}
      />
    </Group>
  );
}

/** The server's last "as soon as possible" time, from before the guest chose a time. */
function useSoonest({ basket, review, isCurrent }: Cart): number {
  const [soonest, setSoonest] = useState(0);
  if (basket.scheduledFor || !isCurrent) return soonest;
  const said = review?.expectedAt ?? review?.promisedAt;
  const now = said ? Date.parse(said) : 0;
  if (now !== soonest) setSoonest(now);
  return now;
}
