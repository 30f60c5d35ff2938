import { Loader, Modal, Stack, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { StaffApi } from '../api/staff-api.js';
import { quantityText } from '../format/quantity.js';
import { Failure } from '../ordering/failure.js';

export function PrepListButton({ api }: { api: StaffApi }): ReactNode {
  const [isOpen, { open, close }] = useDisclosure();
  const list = useQuery({ queryKey: ['prep'], queryFn: () => api.prepList(), enabled: isOpen });
  const items = list.data?.items.filter(({ batches }) => batches > 0);

  return (
    <>
      <button type="button" className="prep" onClick={open}>
        <b>Prep list</b>
      </button>
      <Modal
        opened={isOpen}
        onClose={close}
        title="To prepare for tomorrow, in this order"
        size="lg"
        closeButtonProps={{ 'aria-label': 'Close' }}
      >
        <Stack>
          {list.isPending && <Loader aria-label="Loading" />}
          <Failure error={list.error} />
          {items?.length === 0 && <Text c="dimmed">Nothing needs preparing.</Text>}
          {items?.map((item) => (
            <Text key={item.id} size="xl">
              <b>
                {item.batches} × {quantityText(item.yield, item.unit)}
              </b>{' '}
              {item.name}
            </Text>
          ))}
        </Stack>
      </Modal>
    </>
  );
}
