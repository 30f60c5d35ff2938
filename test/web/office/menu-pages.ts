import { press } from '../../support/browser.js';
import { must } from '../../support/http.js';
import { sheetOf } from '../../support/office.js';

export const read = (place, path) => must(place.admin.get(`${place.path}/${path}`));

export const unfold = (within, title) =>
  within
    .locator('summary')
    .filter({ hasText: new RegExp(`^${title}`) })
    .first()
    .click();

export const groupOf = (within, name) => within.getByRole('group', { name, exact: true });

export const goTo = (page, name) =>
  page.getByRole('navigation').getByRole('link', { name, exact: true }).click();

export async function save(page, label = 'Save') {
  await press(sheetOf(page), label);
  await page.getByRole('dialog').waitFor({ state: 'detached' });
}
