import { useTimeout } from '@mantine/hooks';
import { useState, useSyncExternalStore, type ReactNode } from 'react';
import { undecided } from '../api/undecided.js';
import { t } from '../words/translate.js';

const WAY_OUT_AFTER_MS = 3_000;

/** Makes the whole screen inert while a change is undecided, so that no other can start. */
export function UndecidedChange(): ReactNode {
  const state = useSyncExternalStore(undecided.subscribe, undecided.read);
  if (state === 'settled')
    return (
      <p className="went-through" aria-live="polite">
        ✓ {t('That went through, once.')}
      </p>
    );
  return (
    state === 'waiting' && (
      <dialog
        ref={lock}
        className="undecided"
        role="alertdialog"
        aria-label={t('Waiting for an answer')}
        onClose={({ currentTarget }) => currentTarget.isConnected && currentTarget.showModal()}
        // Escape would otherwise close the sheet behind it.
        onKeyDownCapture={(event) => event.key === 'Escape' && event.preventDefault()}
        data-mantine-stop-propagation
        tabIndex={-1}
      >
        <h2>{t('Waiting for an answer')}</h2>
        <p>
          {t(
            'This may have gone through already. We keep asking until we know, and it cannot count twice.',
          )}
        </p>
        <WayOut />
      </dialog>
    )
  );
}

/** The exit link appears after a delay, so that a double tap cannot hit it. */
function WayOut(): ReactNode {
  const [isShown, setShown] = useState(false);
  useTimeout(() => setShown(true), WAY_OUT_AFTER_MS, { autoInvoke: true });
  return (
    isShown && (
      <a href={location.href} onClick={() => location.reload()} data-mantine-stop-propagation>
        {t('Stop waiting, and see what is saved')}
      </a>
    )
  );
}

/** The dialog takes the focus, so that a stray Enter does not follow its link. */
function lock(dialog: HTMLDialogElement): () => void {
  dialog.showModal();
  dialog.focus();
  return () => dialog.close();
}
