import { Button, Group, Modal, SegmentedControl, Stack, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import type { RushView } from '../../../api/routes/kitchen/kitchen.js';
import type { StaffApi } from '../api/staff-api.js';
import { timeIn } from '../format/time.js';
import { t } from '../words/translate.js';

const DURATIONS = [
  { value: '30', label: t('For 30 min') },
  { value: '60', label: t('1 hour') },
  { value: '120', label: t('2 hours') },
  { value: '360', label: t('6 hours') },
];

export function RushButton({ api, timeZone }: { api: StaffApi; timeZone: string }): ReactNode {
  const [isOpen, { open, close }] = useDisclosure();
  const [minutes, setMinutes] = useState('30');
  const { data: rush, refetch } = useQuery({
    queryKey: ['rush'],
    queryFn: () => api.rush(),
    refetchInterval: 15_000,
  });
  const change = useMutation({
    mutationFn: (next: Omit<RushView, 'until'> | null) =>
      api.setRush(next && { ...next, forMinutes: Number(minutes) }),
    async onSuccess() {
      await refetch();
      close();
      setMinutes('30');
    },
  });
  const state = rush?.isPaused
    ? t('Paused')
    : rush?.extraMinutes
      ? t('+{minutes} min', { minutes: rush.extraMinutes })
      : null;

  return (
    <>
      <Button
        size="md"
        px="sm"
        variant={state ? 'filled' : 'default'}
        color="yellow"
        onClick={open}
      >
        {state ?? t('Busy?')}
      </Button>
      <Modal
        opened={isOpen}
        onClose={close}
        title={t('Too much at once?')}
        size="lg"
        closeButtonProps={{ 'aria-label': t('Close') }}
      >
        <Stack>
          <Text>
            {state && rush?.until
              ? t(rush.isPaused ? 'Paused until {time}.' : '+{minutes} min until {time}.', {
                  minutes: rush.extraMinutes,
                  time: timeIn(timeZone, rush.until),
                })
              : t('Each of these ends by itself.')}
          </Text>
          <SegmentedControl
            size="md"
            fullWidth
            aria-label={t('For how long')}
            data={DURATIONS}
            value={minutes}
            onChange={setMinutes}
          />
          <Group grow>
            {[10, 20, 30].map((extraMinutes) => (
              <Button
                key={extraMinutes}
                size="xl"
                px="xs"
                variant="default"
                onClick={() => change.mutate({ isPaused: false, extraMinutes })}
              >
                {t('Add {minutes} min', { minutes: extraMinutes })}
              </Button>
            ))}
          </Group>
          <Button size="xl" onClick={() => change.mutate({ isPaused: true, extraMinutes: 0 })}>
            {t('Pause guests’ ordering')}
          </Button>
          {state && (
            <Button size="xl" variant="default" onClick={() => change.mutate(null)}>
              {t('Back to normal')}
            </Button>
          )}
          {change.error && <Text role="alert">{change.error.message}</Text>}
        </Stack>
      </Modal>
    </>
  );
}
