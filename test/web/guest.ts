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

/** A phone with a burger in its open cart. */
export async function openCart(open, place, options = {}) {
  const page = await open(`/order/${place.id}`, { size: 'phone', ...options });
  for (const name of ['Add Burger', /View order/]) await press(page, name);
  return page;
}

export const part = (page, number: number) => page.getByRole('group', { name: `Part ${number}` });

export const signedIn = (account) => (page) =>
  page.addInitScript(
    (token) => window === top && localStorage.setItem('hotpass.v1.account', JSON.stringify(token)),
    account.token,
  );

export const openTracking = (open, order, options = {}) =>
  open(`/track/${order.id}#${order.accessToken}`, { size: 'phone', ...options });
