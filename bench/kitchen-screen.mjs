// Times a kitchen screen with 60 tickets: from a tap on Bump until the frame that shows it is drawn.
import { execFileSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { chromium } from 'playwright-core';
import { setUpDemo } from '../dist/cli/demo/set-up.js';
import { hardware, percentile, withHotpass } from './support.mjs';

const TICKETS = 60;
const TAPS = 20;
/** Stands in for a cheap tablet. */
const SLOWDOWN = 4;
const L = '/v1/locations/demo';

await withHotpass(async ({ url, token, api }) => {
  await setUpDemo({ url, token }, AbortSignal.timeout(60_000));
  const post = (path, body) =>
    api.demand({ method: 'POST', path: L + path, body, idempotencyKey: randomUUID() });
  const lines = [
    { item: 'cheeseburger', quantity: 2, modifiers: ['bacon'] },
    { item: 'street-corn', quantity: 1 },
  ];
  for (let count = 0; count < TICKETS; count++) {
    await post('/orders', {
      type: 'pickup',
      lines,
      customer: { name: 'Guest' },
      payments: [{ method: 'cash' }],
    });
  }

  const browser = await chromium.launch({
    executablePath: execFileSync('sh', ['-c', 'command -v chromium'], { encoding: 'utf8' }).trim(),
  });
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    await page.goto(`${url}/kitchen/demo`);
    await page.getByLabel('Pairing code').fill((await post('/devices', { name: 'Bench' })).code);
    await page.getByRole('button', { name: 'Pair' }).click();
    await page
      .getByRole('article')
      .nth(TICKETS - 1)
      .waitFor();
    await (
      await page.context().newCDPSession(page)
    ).send('Emulation.setCPUThrottlingRate', { rate: SLOWDOWN });

    const times = [];
    for (let tap = 0; tap < TAPS; tap++) {
      await page.waitForTimeout(1000);
      times.push(await page.locator('.card .main').first().evaluate(timeTap));
    }
    const ms = (share) => Math.round(percentile(times, share));
    console.log(
      `${TICKETS} tickets, processor slowed ${SLOWDOWN} times: median ${ms(0.5)} ms, p95 ${ms(0.95)} ms; ${hardware}`,
    );
  } finally {
    await browser.close();
  }
});

async function timeTap(button) {
  const began = performance.now();
  for (const type of ['pointerdown', 'click'])
    button.dispatchEvent(new Event(type, { bubbles: true }));
  await new Promise((drawn) => globalThis.requestAnimationFrame(() => setTimeout(drawn)));
  return performance.now() - began;
}
