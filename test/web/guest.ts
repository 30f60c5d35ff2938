import { press } from '../support/browser.js';
import { eventually } from '../support/wait.js';

export const sheet = (page) => page.getByRole('dialog').last();

export async function pay(page, name = 'A guest') {
  await sheet(page).getByLabel('Your name').fill(name);
  await press(sheet(page), /^(Pay|Place order)/);
}

/** The order whose tracking page the browser has arrived at. */
export async function trackedOrder(page, place) {
  await page.waitForURL(/\/track\//);
  return eventually(() => place.read({ id: new URL(page.url()).pathname.split('/').at(-1) }));
}
