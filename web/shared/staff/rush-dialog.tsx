import { Button, Group, Modal, SegmentedControl, Stack, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import type { RushView } from '../../../api/routes/kitchen/kitchen.js';
import type { StaffApi } from '../api/staff-api.js';
import { timeIn } from '../format/time.js';

const DURATIONS = [
  { value: '30', label: 'For 30 min' },
  { value: '60', label: '1 hour' },
  { value: '120', label: '2 hours' },
  { value: '360', label: '6 hours' },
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
  const state = rush?.isPaused ? 'Paused' : rush?.extraMinutes ? `+${rush.extraMinutes} min` : null;

  return (
    <>
      <Button
        size="md"
        px="sm"
        variant={state ? 'filled' : 'default'}
        color="yellow"
        onClick={open}
      >
        {state ?? 'Busy?'}
      </Button>
      <Modal
        opened={isOpen}
        onClose={close}
        title="Too much at once?"
        size="lg"
        closeButtonProps={{ 'aria-label': 'Close' }}
      >
        <Stack>
          <Text>
            {state && rush?.until
              ? `${state} until ${timeIn(timeZone, rush.until)}.`
              : 'Each of these ends by itself.'}
          </Text>
          <SegmentedControl
            size="md"
            fullWidth
            aria-label="For how long"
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
                Add {extraMinutes} min
              </Button>
            ))}
          </Group>
          <Button size="xl" onClick={() => change.mutate({ isPaused: true, extraMinutes: 0 })}>
            Pause guests’ ordering
          </Button>
          {state && (
            <Button size="xl" variant="default" onClick={() => change.mutate(null)}>
              Back to normal
            </Button>
          )}
          {change.error && <Text role="alert">{change.error.message}</Text>}
        </Stack>
      </Modal>
    </>
  );
}
