import './second-tap.css';

/** Longer than a double tap, and shorter than it takes to read what has appeared. */
export const SECOND_TAP_MS = 400;

/**
 * Makes a second tap, or a second Enter, do nothing: whatever has just appeared under the finger was
 * not meant. A button that is for tapping again and again, such as +, says so with `data-repeats`.
 */
export function ignoreSecondTaps(): void {
  addEventListener('click', shieldTheSpot, { capture: true });

  let enteredAt = -Infinity;
  const onKey = (event: KeyboardEvent): void => {
    const isSecond = event.timeStamp - enteredAt < SECOND_TAP_MS;
    const counts = event.key === 'Enter' && !within(event, 'textarea, [data-repeats]');
    if (counts && isSecond) swallow(event);
    else enteredAt = counts ? event.timeStamp : -Infinity;
  };
  addEventListener('keydown', onKey, { capture: true });
  // Pasted or dictated text fires no keydown, so reset here: the next Enter is not a repeat.
  addEventListener('input', () => (enteredAt = -Infinity), { capture: true });
}

function shieldTheSpot(event: MouseEvent): void {
  const isByKeyboard = event.detail === 0;
  if (isByKeyboard || !within(event, 'button:not([data-repeats])')) return;
  const shield = document.createElement('div');
  shield.className = 'second-tap';
  shield.style.left = `${event.clientX}px`;
  shield.style.top = `${event.clientY}px`;
  for (const type of ['pointerdown', 'mousedown', 'click']) shield.addEventListener(type, swallow);
  document.body.append(shield);
  setTimeout(() => shield.remove(), SECOND_TAP_MS);
}

function within({ target }: Event, selector: string): boolean {
  return target instanceof Element && target.closest(selector) !== null;
}

function swallow(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}
