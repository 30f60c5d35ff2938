import { expectText } from './browser.js';

/** Such requests reach the API, and no answer comes back until the function that this gives is called. */
export async function withholdAnswers(page, pattern) {
  await page.route(pattern, (route) =>
    route.fetch().then(
      () => route.abort(),
      () => undefined,
    ),
  );
  return () => page.unrouteAll({ behavior: 'ignoreErrors' });
}

export const expectLocked = (page) =>
  expectText(page.getByRole('alertdialog'), /Waiting for an answer/);
