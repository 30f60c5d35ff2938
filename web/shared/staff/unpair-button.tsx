import { Button, Modal, Stack, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { signOut } from '../api/client.js';
import type { StaffApi } from '../api/staff-api.js';
import { t } from '../words/translate.js';

export function UnpairButton({
  api,
  onUnpaired,
}: {
  api: StaffApi;
  onUnpaired: () => void;
}): ReactNode {
  const [isAsking, { open, close }] = useDisclosure();
  const unpairing = useMutation({
    mutationFn: () => signOut(api.token),
    onSuccess() {
      close();
      onUnpaired();
    },
  });
  return (
    <>
      <Button size="md" px="sm" variant="default" onClick={open}>
        {t('Unpair')}
      </Button>
      <Modal
        opened={isAsking}
        onClose={close}
        title={t('Unpair this screen?')}
        withCloseButton={false}
      >
        <Stack>
          <Text size="lg">{t('It shows no orders until a manager pairs it again.')}</Text>
          {unpairing.error && <Text role="alert">{unpairing.error.message}</Text>}
          <Button size="xl" variant="default" onClick={close}>
            {t('screen|Keep it')}
          </Button>
          <Button
            size="xl"
            color="red.9"
            loading={unpairing.isPending}
            onClick={() => unpairing.mutate()}
          >
            {t('Yes, unpair it')}
          </Button>
        </Stack>
      </Modal>
    </>
  );
}
