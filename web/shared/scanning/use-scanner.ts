import { useEffect, useEffectEvent } from 'react';

/** Scanners send a key every few milliseconds. Nobody types five keys in a row this fast. */
const KEY_WITHIN_MS = 50;
const LEAST_LENGTH = 4;

type Field = HTMLInputElement | HTMLTextAreaElement;

/** Only the latest hears a scan, so a sheet takes over from the page under it. */
const listeners: ((code: string) => void)[] = [];
let burst = { text: '', lastAt: -Infinity, field: null as Field | null, typedBefore: '' };

/** A barcode scanner or a badge reader is a keyboard that types a code at once, and then Enter. */
export function useScanner(onScan: (code: string) => void, isOn = true): void {
  const hear = useEffectEvent(onScan);
  useEffect(() => {
    if (!isOn) return;
    const listener = (code: string): void => hear(code);
    listeners.push(listener);
    addEventListener('keydown', onKey, { capture: true });
    return () => void listeners.splice(listeners.indexOf(listener), 1);
  }, [isOn]);
}

function onKey(event: KeyboardEvent): void {
  const { key, code, timeStamp, target, repeat } = event;
  const listener = listeners.at(-1);
  const isQuick = timeStamp - burst.lastAt < KEY_WITHIN_MS && !repeat;
  if (key.length === 1) {
    const field =
      target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement ? target : null;
    if (!isQuick) burst = { text: '', lastAt: 0, field, typedBefore: field?.value ?? '' };
    // On a French layout, a scanner's digit keys give letters.
    burst.text += /^Digit(\d)$/.exec(event.shiftKey ? '' : code)?.[1] ?? key;
    burst.lastAt = timeStamp;
  } else if (
    (key === 'Enter' || key === 'Tab') &&
    listener &&
    isQuick &&
    burst.text.length >= LEAST_LENGTH
  ) {
    event.preventDefault();
    event.stopImmediatePropagation();
    if (burst.field) restore(burst.field, burst.typedBefore);
    burst.lastAt = -Infinity;
    listener(burst.text);
  }
}

/** React notices only a value that is set past its own setter. */
function restore(field: Field, value: string): void {
  Reflect.set(Object.getPrototypeOf(field) as object, 'value', value, field);
  field.dispatchEvent(new Event('input', { bubbles: true }));
}
