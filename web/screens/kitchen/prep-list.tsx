import { Loader, Modal, SegmentedControl, Stack, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import type { StaffApi } from '../../shared/api/staff-api.js';
import { quantityText } from '../../shared/format/quantity.js';
import { dayIn } from '../../shared/format/time.js';
import { Failure } from '../../shared/theme/failure.js';
import { t } from '../../shared/words/translate.js';

export function PrepListButton({ api, timeZone }: { api: StaffApi; timeZone: string }): ReactNode {
  const [isOpen, { open, close }] = useDisclosure();
  const [day, setDay] = useState('tomorrow');
  const list = useQuery({
    queryKey: ['prep', day],
    queryFn: () => api.prepList(day === 'today' ? dayIn(timeZone, Date.now()) : undefined),
    enabled: isOpen,
  });
  const items = list.data?.items.filter(({ batches }) => batches > 0);

  return (
    <>
      <button type="button" className="prep" onClick={open}>
        <b>{t('Prep list')}</b>
      </button>
      <Modal
        opened={isOpen}
        onClose={close}
        title={t('To prepare, in this order')}
        size="lg"
        closeButtonProps={{ 'aria-label': t('Close') }}
      >
        <Stack>
          <SegmentedControl
            size="lg"
            aria-label={t('For')}
            data={[
              { value: 'today', label: t('Today') },
              { value: 'tomorrow', label: t('Tomorrow') },
            ]}
            value={day}
            onChange={setDay}
          />
          {list.isPending && <Loader aria-label={t('Loading')} />}
          <Failure error={list.error} />
          {items?.length === 0 && <Text c="dimmed">{t('Nothing needs preparing.')}</Text>}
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
