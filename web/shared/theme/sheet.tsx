import { Button, Drawer } from '@mantine/core';
import type { ReactNode } from 'react';
import { t } from '../words/translate.js';

interface Props {
  title: string;
  onClose: () => void;
  /** While what it sent is undecided, it cannot be closed. */
  isLocked?: boolean;
  children: ReactNode;
}

/** Rises from the bottom, within a thumb's reach, and is only as tall as what it holds. */
export function Sheet({ title, onClose, isLocked, children }: Props): ReactNode {
  return (
    <Drawer
      opened
      position="bottom"
      title={title}
      onClose={() => isLocked || onClose()}
      closeButtonProps={{ 'aria-label': t('Close'), size: 'xl', 'aria-disabled': isLocked }}
      classNames={{ content: 'sheet', title: 'sheet-title', body: 'sheet-body' }}
    >
      {children}
    </Drawer>
  );
}

export function Confirm({
  title,
  text,
  yes,
  no,
  isBusy,
  onYes,
  onClose,
}: Omit<Props, 'children'> & {
  text?: ReactNode;
  yes: string;
  no: string;
  isBusy: boolean;
  onYes: () => void;
}): ReactNode {
  return (
    <Sheet title={title} onClose={onClose}>
      {text}
      <Button size="lg" variant="default" onClick={onClose}>
        {no}
      </Button>
      <Button size="lg" color="red.9" mb="md" loading={isBusy} onClick={onYes}>
        {yes}
      </Button>
    </Sheet>
  );
}
