import { useWindowEvent } from '@mantine/hooks';
import { useEffect, useRef } from 'react';

const SHEET = 'sheet';

/**
 * Has the phone's Back close a sheet, and not leave the menu. The sheet's entry stays in the history
 * when it is closed another way, since going back is slow enough to close the next; Back passes over it.
 */
export function useBackCloses(isOpen: boolean, close: () => void): void {
  const hasEntry = useRef(history.state === SHEET);
  useEffect(() => {
    if (!isOpen || hasEntry.current) return;
    hasEntry.current = true;
    history.pushState(SHEET, '');
  }, [isOpen]);

  useWindowEvent('popstate', () => {
    // A link to a fragment, such as a password reset's, comes as this event too.
    const wentBack = hasEntry.current && history.state !== SHEET && location.hash === '';
    hasEntry.current = history.state === SHEET;
    if (wentBack && isOpen) close();
    else if (wentBack) history.back();
  });
}
