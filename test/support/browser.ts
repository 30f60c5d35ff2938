import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { chromium } from 'playwright-core';
import { SHARED } from './http.js';
import { recordChanges } from './sweeps/record-changes.js';
import { loseAnswers, SENT_ONCE, waitOutLostAnswers } from './sweeps/lost-answers.js';
import { tapAgain } from './sweeps/second-taps.js';
import { expectUsableAtEverySize } from './sweeps/sizes.js';
import { eventually } from './wait.js';

export const SIZES = {
  phone: { width: 360, height: 740 },
  tablet: { width: 1280, height: 800 },
  kiosk: { width: 1080, height: 1920 },
};

/** Refusals and outages, which tests cause on purpose. */
const EXPECTED = /^(Failed to load resource|WebSocket connection)/;
const AXE = readFileSync(require.resolve('axe-core/axe.min.js'), 'utf8');

/**
 * Gives a way to open a page on a device of its own. A script error or a blocked resource fails the
 * test. On every page, each change loses its first answers and each button is tapped again.
 */
export function useBrowser({ showsNotifications = false } = {}) {
  let browser;
  const [contexts, faults] = [[], []];

  beforeAll(async () => {
    browser = await chromium.launch({
      executablePath: findChromium(showsNotifications),
    });
  });
  afterEach(async () => {
    await Promise.all(contexts.splice(0).map((context) => context.close()));
    if (faults.length > 0) throw new Error(faults.splice(0).join('\n'));
  });
  afterAll(() => browser.close());

  return async function open(
    path: string,
    { size = 'tablet', site = SHARED, prepare = undefined, ...options } = {},
  ) {
    const context = await browser.newContext({
      baseURL: site.url,
      viewport: SIZES[size],
      locale: 'en-US',
      reducedMotion: 'reduce',
      ...options,
    });
    contexts.push(context);
    await context.addInitScript(loseAnswers, Object.values(SENT_ONCE).flat());
    await context.addInitScript(tapAgain);
    await recordChanges(context);
    const page = await context.newPage();
    page.setDefaultTimeout(30_000);
    page.on('pageerror', (error) => faults.push(error.stack));
    page.on(
      'console',
      (message) =>
        message.type() === 'error' && !EXPECTED.test(message.text()) && faults.push(message.text()),
    );
    await waitOutLostAnswers(page);
    await prepare?.(page);
    await page.goto(path);
    return page;
  };
}

/** The headless shell needs a third less processor time, but shows no notifications. */
function findChromium(isWhole) {
  const names = ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome'];
  const search = names
    .slice(isWhole ? 1 : 0)
    .map((name) => `command -v ${name}`)
    .join(' || ');
  const found = spawnSync('sh', ['-c', search], { encoding: 'utf8' }).stdout.trim();
  if (!found)
    throw new Error(
      'The browser tests need chromium on PATH; on Debian, apt-get install chromium.',
    );
  return found;
}

export const press = (within, name) =>
  within.getByRole('button', { name, exact: typeof name === 'string' }).click();

export function expectText(locator, text) {
  return eventually(async () => expect(await locator.innerText()).toMatch(text));
}

export function expectCount(locator, count) {
  return eventually(async () => expect(await locator.count()).toBe(count));
}

/**
 * Checks the page with axe, and its layout at every size. With SCREENSHOTS set to a folder, this also
 * saves a picture of the page under its name.
 */
export async function expectAccessible(page, name: string) {
  await expectAccessibleAtThisSize(page, name);
  await expectUsableAtEverySize(page);
}

/** As `expectAccessible`, with axe and a picture at both a phone's size and a laptop's. */
export async function expectFitsBothSizes(page, name: string) {
  const own = page.viewportSize();
  for (const size of ['phone', 'tablet']) {
    await page.setViewportSize(SIZES[size]);
    await page.waitForFunction(() =>
      [document.documentElement, ...document.querySelectorAll('[role=dialog]')].every(
        (box) => box.scrollWidth <= box.clientWidth,
      ),
    );
    await expectAccessibleAtThisSize(page, `office-${name}-${size}`);
  }
  await page.setViewportSize(own);
  await expectUsableAtEverySize(page);
}

async function expectAccessibleAtThisSize(page, name: string) {
  await page.waitForFunction(() =>
    document
      .getAnimations()
      .every(
        ({ playState, effect }) =>
          playState !== 'running' || effect.getTiming().iterations === Infinity,
      ),
  );
  if (process.env.SCREENSHOTS) {
    // The sweep's lost answers are no part of the picture.
    await page.evaluate(() =>
      document.querySelector('.went-through')?.toggleAttribute('hidden', true),
    );
    await page.screenshot({ path: `${process.env.SCREENSHOTS}/${name}.png` });
  }
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(AXE);
  const violations = await page.evaluate(
    "axe.run({ resultTypes: ['violations'] }).then(({ violations }) => violations)",
  );
  const cutOff = await page
    .getByRole('radiogroup')
    .evaluateAll((groups) =>
      groups.filter((it) => it.scrollWidth > it.clientWidth + 1).map((it) => it.textContent),
    );
  expect({ cutOff }).toEqual({ cutOff: [] });
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect(
    serious.flatMap(({ id, nodes }) =>
      nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
    ),
  ).toEqual([]);
}

/** Opens a staff screen, and pairs it as a manager and a cook would. */
export function openPaired(open, place, role = 'kitchen', options = {}) {
  return pairAt(open, place, { role, screen: role, shows: 'Busy?' }, options);
}

/** A waiter's phone is paired as a counter screen. */
export function openFloor(open, place, options = {}) {
  return pairAt(open, place, { role: 'counter', screen: 'floor', shows: 'New tab' }, options);
}

async function pairAt(open, place, { role, screen, shows }, options) {
  const { body } = await place.admin.post(`${place.path}/devices`, { name: 'Tablet', role });
  const page = await open(`/${screen}/${place.id}`, options);
  await page.getByLabel('Pairing code').fill(body.code.toLowerCase());
  await press(page, 'Pair');
  await page.getByRole('button', { name: shows }).waitFor();
  return Object.assign(page, { deviceId: body.id });
}
