import { Button, Modal, type ButtonProps } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { t } from '../../../shared/words/translate.js';
import { useChange } from './data.js';
import { Problem } from './page.js';

interface Props<Answer> extends Pick<ButtonProps, 'variant' | 'size' | 'disabled'> {
  children: string;
  run: () => Promise<Answer>;
  /** For what cannot be undone: the question to ask first. */
  ask?: string;
  /** Shown under the question. */
  details?: ReactNode;
  onDone?: (answer: Answer) => void;
}

/** A button that changes something, and shows why if it could not. */
export function Action<Answer>(props: Props<Answer>): ReactNode {
  const { children: label, run, ask, details, onDone, ...look } = props;
  const [isAsking, setAsking] = useState(false);
  const { mutate, reset, isPending, error } = useChange(async () => {
    const answer = await run();
    setAsking(false);
    onDone?.(answer);
  });
  const close = (): void => {
    setAsking(false);
    reset();
  };

  return (
    <>
      <Button
        variant="default"
        size="sm"
        {...look}
        loading={isPending && !isAsking}
        onClick={() => (ask ? setAsking(true) : mutate())}
      >
        {label}
      </Button>
      {(isAsking || error) && (
        <Modal
          opened
          centered
          size={details ? 'xl' : 'md'}
          zIndex={300}
          title={label}
          onClose={close}
          withCloseButton={false}
        >
          <div className="stack">
            {ask && <p>{ask}</p>}
            {details}
            <Problem error={error} />
            <div className="actions">
              <Button variant="default" onClick={close}>
                {t('Back')}
              </Button>
              <Button loading={isPending} onClick={() => mutate()}>
                {ask
                  ? t('Yes, {action}', { action: label.charAt(0).toLowerCase() + label.slice(1) })
                  : t('Try again')}
              </Button>
            </div>
          </div>
        </Modal>
      )}
    </>
  );
}
