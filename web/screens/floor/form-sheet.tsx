import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import type { CheckView } from '../../../domain/tables/view.js';
import { useAttempt } from '../../shared/api/use-attempt.js';
import { Failure } from '../../shared/theme/failure.js';
import { Sheet } from '../../shared/theme/sheet.js';

interface Props {
  title: string;
  /** On the button that sends it. */
  label: string;
  /** Missing while the form lacks something. */
  send: (() => Promise<CheckView>) | undefined;
  onDone: (check: CheckView) => void;
  onClose: () => void;
  children: ReactNode;
}

/** A form that changes a check. */
export function FormSheet({ title, label, send, onDone, onClose, children }: Props): ReactNode {
  const sending = useAttempt(
    async () => send?.(),
    (check) => check && onDone(check),
  );
  return (
    <Sheet title={title} isLocked={sending.isPending} onClose={onClose}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          sending.send();
        }}
      >
        <div className="fields" inert={sending.isPending}>
          {children}
        </div>
        <div className="sheet-foot">
          <Failure error={sending.error} />
          <Button
            type="submit"
            size="lg"
            flex={1}
            disabled={!send && !sending.isPending}
            loading={sending.isPending}
          >
            {label}
          </Button>
        </div>
      </form>
    </Sheet>
  );
}
