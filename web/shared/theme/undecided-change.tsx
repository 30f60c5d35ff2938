import { useTimeout } from '@mantine/hooks';
import { useState, useSyncExternalStore, type ReactNode } from 'react';
import { undecided } from '../api/undecided.js';
import { words } from '../words/words.js';

const WAY_OUT_AFTER_MS = 3_000;

/** Makes the whole screen inert while a change is undecided, so that no other can start. */
export function UndecidedChange(): ReactNode {
  const state = useSyncExternalStore(undecided.subscribe, undecided.read);
  if (state === 'settled')
    return (
      <p className="went-through" aria-live="polite">
        ✓ {words.undecided.wentThrough}
      </p>
    );
  return (
    state === 'waiting' && (
      <dialog
        ref={lock}
        className="undecided"
        role="alertdialog"
        aria-label={words.undecided.title}
        onClose={({ currentTarget }) => currentTarget.isConnected && currentTarget.showModal()}
        // Escape would otherwise close the sheet behind it.
        onKeyDownCapture={(event) => event.key === 'Escape' && event.preventDefault()}
        data-mantine-stop-propagation
        tabIndex={-1}
      >
        <h2>{words.undecided.title}</h2>
        <p>{words.undecided.text}</p>
        <WayOut />
      </dialog>
    )
  );
}

/** It comes late, so that it never appears under a finger that taps twice. */
function WayOut(): ReactNode {
  const [isShown, setShown] = useState(false);
  useTimeout(() => setShown(true), WAY_OUT_AFTER_MS, { autoInvoke: true });
  return (
    isShown && (
      <a href={location.href} onClick={() => location.reload()} data-mantine-stop-propagation>
        {words.undecided.reload}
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
