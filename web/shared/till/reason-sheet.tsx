import { Button, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { LIMITS } from '../../../domain/limits.js';
import { useAttempt } from '../api/use-attempt.js';
import { Failure } from '../theme/failure.js';
import { Sheet } from '../theme/sheet.js';
import { t } from '../words/translate.js';

interface Props<Answer> {
  title: string;
  /** On the button that sends it. */
  label: string;
  /** False while the fields above the reason lack something. */
  isComplete?: boolean;
  send: (reason: string) => Promise<Answer>;
  onDone?: (answer: Answer) => void;
  onClose: () => void;
  children?: ReactNode;
}

/** The form for everything at the till that an owner may later ask about. */
export function ReasonSheet<Answer>(props: Props<Answer>): ReactNode {
  const { title, label, isComplete = true, send, onDone, onClose, children } = props;
  const [reason, setReason] = useState('');
  const sending = useAttempt(
    () => send(reason.trim()),
    (answer) => {
      onDone?.(answer);
      onClose();
    },
  );
  const isReady = isComplete && reason.trim() !== '';

  return (
    <Sheet title={title} onClose={onClose}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          if (isReady) sending.send();
        }}
      >
        {children}
        <TextInput
          label={t('Reason')}
          size="md"
          required
          withAsterisk={false}
          maxLength={LIMITS.noteCharacters}
          value={reason}
          onChange={({ target }) => setReason(target.value)}
        />
        <div className="sheet-foot">
          <Failure error={sending.error} />
          <Button type="submit" size="lg" flex={1} disabled={!isReady} loading={sending.isPending}>
            {label}
          </Button>
        </div>
      </form>
    </Sheet>
  );
}
