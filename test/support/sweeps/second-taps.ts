/** Runs in the page. Every tap on a button is followed by two more, on whatever is then in its place. */
export function tapAgain() {
  const CONTROLS = 'button:enabled, a[href], input:enabled, label, summary';
  addEventListener(
    'click',
    ({ isTrusted, detail, target, clientX, clientY }) => {
      const button = target.closest?.('button:not([data-repeats])');
      if (!isTrusted || detail === 0 || !button) return;
      const name = button.ariaLabel ?? button.innerText;
      for (const afterMs of [30, 200])
        setTimeout(() => {
          const under = document.elementFromPoint(clientX, clientY);
          const control = under?.closest(CONTROLS);
          if (control)
            console.error(`Second taps: one on “${name}” lands on “${control.innerText}”.`);
          const how = { bubbles: true, cancelable: true, detail: 2, clientX, clientY };
          under?.dispatchEvent(new MouseEvent('click', how));
        }, afterMs);
    },
    { capture: true },
  );
}
