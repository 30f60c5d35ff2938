import { expectAccessible, expectText, press, useBrowser } from '../support/browser.js';
import { restaurant } from '../support/restaurant.js';

const open = useBrowser();

test('the reference lists the routes by topic, and a reader tries one from it', async () => {
  const grill = await restaurant();
  const page = await open('/reference');

  await page.locator('.opblock-tag', { hasText: 'Menu' }).click();
  await page.getByText('/v1/locations/{location}/menu/search').waitFor();
  await expectAccessible(page, 'reference');

  const menu = page.locator('.opblock-get', {
    has: page.locator('[data-path="/v1/locations/{location}/menu"]'),
  });
  await menu.locator('.opblock-summary-method').click();
  await press(menu, 'Try it out');
  await menu.getByPlaceholder('location').fill(grill.id);
  await press(menu, 'Execute');

  await expectText(menu.locator('.live-responses-table'), /Double burger/);
});
