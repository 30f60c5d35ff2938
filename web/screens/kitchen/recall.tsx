import { Button, Group, Modal, Stack, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { isClosed } from '../../../domain/orders/status.js';
import { t } from '../../shared/words/translate.js';
import type { Card } from './tickets/cards.js';
import type { Screen } from './screen.js';

export function RecallButton({
  screen: { pass },
  cards,
}: {
  screen: Screen;
  cards: Card[];
}): ReactNode {
  const [isOpen, { open, close }] = useDisclosure();
  const bumpedAt = ({ dishes }: Card): number =>
    Math.max(...dishes.map(({ readyAt }) => Date.parse(readyAt ?? '')));
  const bumped = cards
    .filter(
      ({ state, order }) =>
        state === 'ready' && !isClosed(order) && order.status !== 'OUT_FOR_DELIVERY',
    )
    .sort((a, b) => bumpedAt(b) - bumpedAt(a));
  const recall = ({ order, ticket }: Card): void => {
    pass.tap(order, 'recall', { ticketId: ticket.id });
    close();
  };

  return (
    <>
      <Button size="md" px="sm" variant="default" onClick={open}>
        {t('Recall')}
      </Button>
      <Modal
        opened={isOpen}
        onClose={close}
        title={t('Bumped, and not yet handed over')}
        size="lg"
        closeButtonProps={{ 'aria-label': t('Close') }}
      >
        <Stack>
          {bumped.length === 0 && (
            <Text c="dimmed">
              {t('Nothing to recall. A ticket that you bump stays here until its order goes out.')}
            </Text>
          )}
          {bumped.map((card) => (
            <Group key={card.key} wrap="nowrap" justify="space-between">
              <Text size="xl">
                <b>#{card.order.number}</b>{' '}
                {card.dishes.map(({ quantity, name }) => `${quantity} ${name}`).join(', ')}
              </Text>
              <Button
                size="lg"
                flex="none"
                aria-label={t('Recall order {number}', { number: card.order.number })}
                onClick={() => recall(card)}
              >
                {t('Recall')}
              </Button>
            </Group>
          ))}
        </Stack>
      </Modal>
    </>
  );
}
