/** `waiting` while a change has no final answer, and `settled` for a moment after it got one late. */
export type Undecided = 'none' | 'waiting' | 'settled';

const SETTLED_SHOWN_MS = 4_000;

const listeners = new Set<() => void>();
let [waiting, state]: [number, Undecided] = [0, 'none'];
let hiding: ReturnType<typeof setTimeout> | undefined;

export const undecided = {
  read: (): Undecided => state,
  subscribe: (listener: () => void): (() => void) => {
    listeners.add(listener);
    return () => listeners.delete(listener);
  },
};

/** Locks the screen. Returns an unlock function, which takes whether the change succeeded. */
export function lockScreen(): (wentThrough: boolean) => void {
  waiting += 1;
  show('waiting');
  return (wentThrough) => {
    waiting -= 1;
    if (waiting === 0) show(wentThrough ? 'settled' : 'none');
  };
}

function show(next: Undecided): void {
  clearTimeout(hiding);
  state = next;
  if (next === 'settled') hiding = setTimeout(show, SETTLED_SHOWN_MS, 'none');
  for (const listener of listeners) listener();
}
