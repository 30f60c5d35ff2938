import { useWindowEvent } from '@mantine/hooks';
import { useEffect, useRef, useState } from 'react';
import { SECOND_TAP_MS } from '../../shared/theme/second-tap.js';

export type BarAction = 'bump' | 'start' | 'undo';

const ACTIONS: Record<string, BarAction | undefined> = {
  Enter: 'bump',
  b: 'bump',
  s: 'start',
  u: 'undo',
  Backspace: 'undo',
};
const MOVES: Record<string, number | undefined> = { ArrowLeft: -1, ArrowRight: 1 };

/** A bump bar acts as a keyboard. Returns the selected ticket's key, once the bar has been used. */
export function useBumpBar(
  keys: string[],
  act: (action: BarAction, key: string | undefined) => void,
): string | undefined {
  const [chosen, setChosen] = useState<string | null>(null);
  const last = useRef<{ action?: BarAction; at: number }>({ at: 0 });
  const selected = chosen === null ? undefined : keys.includes(chosen) ? chosen : keys[0];

  useWindowEvent('keydown', (event) => {
    const { key, target } = event;
    const focus = target instanceof HTMLElement ? target : document.body;
    const isForTheButton = key === 'Enter' && focus.matches('button:focus-visible');
    if (
      event.ctrlKey ||
      event.metaKey ||
      event.altKey ||
      event.repeat ||
      isForTheButton ||
      focus.closest('[role=dialog], input')
    )
      return;

    const [action, move] = [ACTIONS[key], MOVES[key]];
    const place = /^[1-9]$/.test(key)
      ? Number(key) - 1
      : move === undefined
        ? undefined
        : keys.indexOf(selected ?? '') + move;
    if (action === undefined && place === undefined) return;
    event.preventDefault();
    focus.blur();
    setChosen(keys[place ?? -1] ?? selected ?? keys[0] ?? '');
    const isSecond =
      action === last.current.action && event.timeStamp - last.current.at < SECOND_TAP_MS;
    last.current = { action, at: event.timeStamp };
    if (action && !isSecond) act(action, selected ?? keys[0]);
  });

  useEffect(() => {
    document.querySelector('[data-selected]')?.scrollIntoView({ block: 'nearest' });
  }, [selected]);
  return selected;
}
