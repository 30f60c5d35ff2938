import { Button, Modal } from '@mantine/core';
import { useDisclosure, useIdle, useWindowEvent } from '@mantine/hooks';
import { useMutation } from '@tanstack/react-query';
import { useEffect, type ReactNode } from 'react';
import { TOKEN_ENDED } from '../api/client.js';
import { PinPad } from '../staff/pin-pad.js';
import { t } from '../words/translate.js';
import type { Cashier, TillApi } from './till-api.js';
import { rolesWith } from '../../../domain/staff/access.js';

const LOCK_AFTER_MS = 120_000;

interface Props {
  /** With the tablet's own token. */
  screen: TillApi;
  cashier: Cashier | null;
  needsPin: boolean;
  lockAfterMs?: number;
  onChange: (cashier: Cashier | null) => void;
}

/** Says who is at the till, and lets the next person in by their PIN. The basket stays as it is. */
export function CashierSwitch(props: Props): ReactNode {
  const { screen, cashier, needsPin, lockAfterMs = LOCK_AFTER_MS, onChange } = props;
  const [isAsking, { open, close }] = useDisclosure();
  const signingIn = useMutation({
    async mutationFn(pin: string) {
      const person = await screen.signInByPin(pin);
      if (rolesWith('take_payments').includes(person.role)) return person;
      throw new Error(t('Your role does not work at this screen. Ask a manager.'));
    },
    onSuccess(next) {
      onChange(next);
      close();
    },
  });
  const lock = (): void => onChange(null);
  useWindowEvent(TOKEN_ENDED, ({ detail }) => detail === cashier?.token && lock());

  if (cashier)
    return (
      <>
        <Button size="md" px="sm" variant="default" className="cashier" onClick={lock}>
          {t('{name} · Lock', { name: cashier.name })}
        </Button>
        <LockWhenIdle afterMs={lockAfterMs} onIdle={lock} />
      </>
    );
  return (
    <>
      <Button size="md" px="sm" variant="default" onClick={open}>
        {t('My PIN')}
      </Button>
      {(isAsking || needsPin) && (
        <Modal
          opened
          centered
          size="sm"
          zIndex={500}
          title={t('Who is at the till?')}
          withCloseButton={!needsPin}
          closeButtonProps={{ 'aria-label': t('Close'), size: 'xl' }}
          onClose={close}
        >
          <PinPad
            label={t('Your PIN')}
            error={signingIn.error?.message}
            isBusy={signingIn.isPending}
            onPin={signingIn.mutate}
          />
        </Modal>
      )}
    </>
  );
}

function LockWhenIdle({ afterMs, onIdle }: { afterMs: number; onIdle: () => void }): ReactNode {
  const isIdle = useIdle(afterMs, { initialState: false, events: ['click', 'keydown'] });
  useEffect(() => {
    if (isIdle) onIdle();
  }, [isIdle, onIdle]);
  return null;
}
