import { expectAccessible, expectText, press, useBrowser } from '../support/browser.js';
import { restaurant } from '../support/restaurant.js';

const open = useBrowser();

test('the reference lists the routes by topic, and a reader tries one from it', async () => {
  const grill = await restaurant();
  const page = await open('/reference');

  await page.locator('.opblock-tag[data-tag=Menu]').click();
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

test('the GraphQL explorer runs a query, with nothing loaded from another site', async () => {
  const grill = await restaurant();
  const page = await open('/graphql');

  await page.locator('.graphiql-query-editor .CodeMirror').click();
  await page.keyboard.press('Control+A');
  await page.keyboard.insertText(`{ location(id: "${grill.id}") { menu { items { name } } } }`);
  await press(page, /^Execute query/);

  await expectText(page.getByRole('region', { name: 'Result Window' }), /Double burger/);
  await press(page, 'Show Documentation Explorer');
  await page.getByRole('link', { name: 'Mutation' }).first().waitFor();
});
