import { createHash, randomUUID } from 'node:crypto';
import { serve, signUp } from '../support/account.js';
import { useBrowser } from '../support/browser.js';
import { client, must, tokenFor } from '../support/http.js';
import { expectNotifications, newEmail, newNumber, useChannels } from '../support/notifications.js';
import { openOffice } from '../support/office.js';
import { restaurant } from '../support/restaurant.js';
import { documentsOf, foundInFiles, historiesOf } from '../support/stored.js';

const world = useChannels();
const open = useBrowser();

test("a guest's phone number is stored nowhere, and still finds their order", async () => {
  const { env, dataDir } = world.instance;
  const [phone, email, street, note] = [newNumber(), newEmail(), randomUUID(), randomUUID()];
  const grill = await restaurant({ site: world.site });
  await must(grill.admin.put(`${grill.path}/promotions/hello`, { percentOff: 10 }));
  const ada = await signUp({ site: world.site, email });
  await must(ada.put('/v1/account', { ...ada.account, phone, addresses: [{ text: street }] }));
  const customer = { name: 'Ada Lovelace', phone, email, wantsTexts: true };
  const order = await ada.place(grill, { fries: 1 }, { customer, note, promoCode: 'hello' });
  await expectNotifications(grill, [{ status: 'sent' }, { status: 'sent' }]);
  await serve(grill, order);

  for (const query of [`(202) ${phone.slice(5)}`, email.toUpperCase(), 'lovelace'])
    expect(await grill.list(`orders?q=${encodeURIComponent(query)}`)).toMatchObject([
      { id: order.id },
    ]);
  const hashed = createHash('sha256').update(phone).digest('hex').slice(0, 32);
  const secrets = [phone.slice(-9), hashed, email, street, 'Lovelace'];
  const kept = (await documentsOf(env)) + (await historiesOf(env));
  expect([...secrets, note].filter((text) => kept.includes(text))).toEqual([note]);
  expect(await foundInFiles(dataDir, [...secrets, order.id])).toEqual([order.id]);
  expect(await foundInFiles(`${dataDir}/temporal`, [note, 'sandbox_ok', order.id])).toEqual([
    order.id,
  ]);
});

test("the Temporal Web UI shows an order to an admin who follows the office's link, and to nobody else", async () => {
  const grill = await restaurant({ site: world.site });
  const order = await grill.place({ fries: 1 }, { note: 'Extra crispy' });

  async function workflowPage(role) {
    const office = await openOffice(open, grill, `orders/${order.id}`, { role, site: world.site });
    await office.context().addInitScript((endpoint) => {
      localStorage.setItem('endpoint', JSON.stringify(endpoint));
      localStorage.setItem('includeCredentials', 'true');
      localStorage.setItem('overrideRemoteCodecConfiguration', 'true');
    }, `${world.site.url}/v1/codec`);
    const [page] = await Promise.all([
      office.context().waitForEvent('page'),
      office.getByRole('link', { name: 'Open its workflow' }).click(),
    ]);
    return page;
  }

  const admins = await workflowPage('admin');
  await admins.getByText('Extra crispy').first().waitFor({ state: 'attached' });
  const managers = await workflowPage('manager');
  const answer = await managers.waitForResponse(
    (response) => response.url().endsWith('/decode') && response.request().method() === 'POST',
  );
  expect(answer.status()).toBe(401);
});

test("the codec's cookie works only from the Temporal Web UI, and only for the codec", async () => {
  const admin = client(await tokenFor('admin', [], world.site), world.site);
  const stranger = client(undefined, world.site);
  const [cookie] = (await admin.post('/v1/codec/session')).headers.get('set-cookie').split(';');
  const origin = world.instance.temporalUiUrl;
  const plain = { payloads: [{ metadata: { encoding: btoa('json/plain') }, data: btoa('"Hi"') }] };
  const encrypted = await must(admin.post('/v1/codec/encode', plain));
  const decode = (headers, body = encrypted) => stranger.post('/v1/codec/decode', body, headers);

  expect(encrypted.payloads[0].data).not.toBe(plain.payloads[0].data);
  expect(await must(decode({ cookie, origin }))).toEqual(plain);
  const refused = [
    await decode({ origin }),
    await decode({ cookie, origin: 'http://elsewhere.example' }),
    await decode({ cookie: `${cookie.slice(0, -6)}AAAAAA`, origin }),
    await stranger.post('/v1/codec/session', {}, { cookie, origin }),
    await stranger.get('/v1/locations', { cookie, origin }),
  ];
  expect(refused.map(({ status }) => status)).toEqual([401, 401, 401, 401, 401]);
  const altered = { payloads: [{ ...encrypted.payloads[0], data: btoa('x'.repeat(60)) }] };
  expect((await decode({ cookie, origin }, altered)).body).toMatchObject({ status: 400 });
});
