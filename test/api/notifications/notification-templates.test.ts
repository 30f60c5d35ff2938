import { must } from '../../support/http.js';
import { expectNotifications } from '../../support/notifications.js';
import { restaurant } from '../../support/restaurant.js';

const WORDING = { subject: 'Nº {number}', text: 'Son {total} <b>', short: 'Pedido {number}' };

test('a template holds for its location and language, until it is deleted', async () => {
  const [grill, rival] = [await restaurant(), await restaurant()];
  const path = `${grill.path}/notification-templates/placed/es`;
  const place = (at, language) => at.place({ fries: 1 }, { customer: { name: 'Ada', language } });
  expect((await grill.admin.put(path, WORDING)).status).toBe(201);
  expect((await grill.admin.put(path, await must(grill.admin.get(path)))).status).toBe(200);

  await place(grill, 'es');
  await place(grill, 'en');
  await place(rival, 'es');

  await expectNotifications(grill, [
    { subject: 'Nº 1', status: 'recorded', reason: 'No mail server is set up.' },
    { subject: 'Order 2 at The Test Grill is placed' },
  ]);
  await expectNotifications(rival, [{ subject: 'Hemos recibido tu pedido 1 en The Test Grill' }]);
  const all = await grill.list('notification-templates');
  expect([all.length, all.filter(({ isCustom }) => isCustom)]).toMatchObject([14, [WORDING]]);
  await must(grill.admin.delete(path));
  expect((await must(grill.admin.get(path))).isCustom).toBe(false);
  expect((await grill.list('audit'))[0]).toMatchObject({ action: 'template.deleted' });
});

test('a preview shows unsaved wording on each channel, as text', async () => {
  const grill = await restaurant();
  const path = `${grill.path}/notification-templates/placed/es`;

  const { email, sms, push } = await must(grill.admin.post(`${path}/preview`, WORDING));

  expect(email.text).toMatch(/^Son 25,00\sUS\$ <b>\n\nVer tu pedido:/);
  expect(email.html).toContain('&#60;b&#62;');
  expect(sms).toMatchObject({
    body: expect.stringContaining('Pedido 42 Responde STOP'),
    segments: 2,
  });
  expect(push).toEqual({ title: 'Nº 42', body: 'Pedido 42' });
  expect((await must(grill.admin.get(path))).isCustom).toBe(false);
});

test('a placeholder, kind or language that does not exist is named', async () => {
  const grill = await restaurant();
  const put = async (name, more) =>
    (await grill.admin.put(`${grill.path}/notification-templates/${name}`, { ...WORDING, ...more }))
      .body;

  expect(await put('ready/en', { short: 'Get {amount}' })).toMatchObject({
    status: 400,
    field: 'short',
    detail: expect.stringContaining('{amount} is not a placeholder'),
  });
  for (const name of ['eaten/en', 'ready/fr'])
    expect(await put(name, {})).toMatchObject({
      status: 404,
      detail: expect.stringContaining('en, es'),
    });
});
