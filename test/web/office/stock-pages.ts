import { expectCount, press } from '../../support/browser.js';
import { must } from '../../support/http.js';
import { fill, sheetOf } from '../../support/office.js';

export const KEEPER = { role: 'stock' };

export async function submit(page, label, values = {}) {
  await fill(sheetOf(page), values);
  await press(sheetOf(page), label);
  await expectCount(page.getByRole('dialog'), 0);
}

export async function stockUp(place, id, details, quantity) {
  const path = `${place.path}/ingredients/${id}`;
  await must(place.admin.put(path, details));
  await must(place.admin.post(`${path}/movements`, { kind: 'delivery', quantity }));
}

export const follow = (within, name) => within.getByRole('link', { name, exact: true }).click();

export const main = (page) => page.getByRole('main');

export const panel = (page, name) => page.getByRole('region', { name, exact: true });
