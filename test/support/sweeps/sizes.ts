import { eventually } from '../wait.js';

const SIZES = [
  { width: 360, height: 740 },
  { width: 768, height: 1024 },
  { width: 1024, height: 768 },
  { width: 1280, height: 800 },
];

/** Draws the page, as it now is, at each size, and expects every control to be usable at each. */
export async function expectUsableAtEverySize(page) {
  const own = page.viewportSize();
  for (const size of SIZES) {
    await page.setViewportSize(size);
    const where = `${new URL(page.url()).pathname} at ${size.width} × ${size.height}`;
    // A chart takes a moment to fit its new room.
    await eventually(
      async () =>
        expect({ where, faults: await page.evaluate(unusableControls) }).toEqual({
          where,
          faults: [],
        }),
      15_000,
    );
  }
  await page.setViewportSize(own);
}

/** Runs in the page. It scrolls only what a finger can scroll, and puts it back. */
async function unusableControls() {
  const SMALLEST_PX = 12;
  const SMALLEST_BUTTON_PX = 20;
  const SHOWN_ON_HOVER = '.swagger-ui .copy-to-clipboard';
  for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);

  const root = document.scrollingElement;
  const modal =
    document.querySelector('dialog:modal') ??
    [...document.querySelectorAll('[aria-modal=true]')].at(-1);
  const ancestors = (it) =>
    it.parentElement ? [it.parentElement, ...ancestors(it.parentElement)] : [];
  const scrolled = new Map();

  function scrollTo(control) {
    for (const pane of ancestors(control)) {
      const { overflowX, overflowY } = getComputedStyle(pane);
      const scrolls = (overflow) => pane === root || /auto|scroll/.test(overflow);
      if (!scrolls(overflowX) && !scrolls(overflowY)) continue;
      if (!scrolled.has(pane)) scrolled.set(pane, { left: pane.scrollLeft, top: pane.scrollTop });
      const frame =
        pane === root ? new DOMRect(0, 0, innerWidth, innerHeight) : pane.getBoundingClientRect();
      const box = control.getBoundingClientRect();
      pane.scrollBy({
        left: scrolls(overflowX) ? box.x + box.width / 2 - frame.x - frame.width / 2 : 0,
        top: scrolls(overflowY) ? box.y + box.height / 2 - frame.y - frame.height / 2 : 0,
        behavior: 'instant',
      });
    }
  }

  function faultOf(control) {
    scrollTo(control);
    // A link that wraps has a box on each line.
    const [box] = [...control.getClientRects()].sort((a, b) => b.width - a.width);
    const smallest = control.matches('button, label:has(input)') ? SMALLEST_BUTTON_PX : SMALLEST_PX;
    if (Math.min(box.width, box.height) < smallest)
      return `is crushed to ${Math.round(box.width)} × ${Math.round(box.height)}`;
    const label = control.querySelector('.mantine-Button-label');
    if (label && label.scrollWidth > label.clientWidth + 1) return 'has its label cut off';
    for (const share of [0.25, 0.75]) {
      const stack = document.elementsFromPoint(box.x + box.width / 2, box.y + box.height * share);
      if (!stack.some((it) => control.contains(it))) return 'is out of reach';
      const top = stack.find((it) => !it.closest('.second-tap, [role=listbox]'));
      const own = control.closest('label, .mantine-Input-wrapper') ?? control;
      if (!own.contains(top)) return `is covered by ${top.tagName}.${top.className}`;
    }
  }

  const faults = [
    ...(modal ?? document).querySelectorAll(
      'button, a[href], input, select, textarea, summary, [role=radiogroup] label',
    ),
  ]
    .filter((it) => it.checkVisibility({ opacityProperty: true, visibilityProperty: true }))
    .filter(
      (it) =>
        !it.closest(`[inert], [aria-hidden=true], .unseen, ${SHOWN_ON_HOVER}`) &&
        getComputedStyle(it).pointerEvents !== 'none',
    )
    .flatMap((control) => {
      const fault = faultOf(control);
      const name =
        control.ariaLabel ||
        control.innerText ||
        control.labels?.[0]?.innerText ||
        control.outerHTML;
      return fault ? [`“${name.slice(0, 60)}” ${fault}`] : [];
    });
  for (const [pane, was] of scrolled) pane.scrollTo({ ...was, behavior: 'instant' });
  if (root.scrollWidth > innerWidth) faults.push(`the page is ${root.scrollWidth} px wide`);
  return faults;
}
