import { signUp } from '../support/account.js';
import { must, tokenFor } from '../support/http.js';
import { restaurant } from '../support/restaurant.js';
import { connect } from '../support/socket.js';

const channel = 'my-orders';

test("my-orders follows an account's open orders at every location, and nobody else's", async () => {
  const [grill, rival] = [await restaurant(), await restaurant()];
  const [ada, ben] = [await signUp(), await signUp()];
  const [closed, open] = [
    await ada.place(grill, { fries: 1 }),
    await ada.place(grill, { fries: 1 }),
  ];
  await must(ada.post(`/v1/orders/${closed.id}/cancel`));
  const [phone, bensPhone] = [await connect(), await connect()];

  expect(await phone.subscribe(channel, ada.token)).toMatchObject({ orders: [{ id: open.id }] });
  expect(await bensPhone.subscribe(channel, ben.token)).toMatchObject({ orders: [] });
  const bens = await ben.place(grill, { fries: 1 });
  const later = await ada.place(rival, { fries: 1 });
  await (await rival.tablet()).signal(later, 'hand_over');

  const { order } = await phone.next({ channel, order: { id: later.id, status: 'COMPLETED' } });
  expect(order).not.toHaveProperty('isVip');
  await bensPhone.next({ channel, order: { id: bens.id } });
  expect(JSON.stringify(phone.frames)).not.toContain(bens.id);
  expect(JSON.stringify(bensPhone.frames)).not.toContain(later.id);
  expect(await phone.subscribe(`order:${open.id}`, ada.token)).toMatchObject({ type: 'snapshot' });
  expect(await phone.subscribe(`order:${bens.id}`, ada.token)).toMatchObject({ code: 'forbidden' });
});

test("it takes an account's token, and ends with the account", async () => {
  const [grill, ada, phone] = [await restaurant(), await signUp(), await connect()];
  const { accessToken } = await grill.place({ fries: 1 });
  const codeFor = async (name, token?) => (await phone.subscribe(name, token)).code;

  expect(await codeFor(channel)).toBe('unauthenticated');
  expect(await codeFor(channel, accessToken)).toBe('forbidden');
  expect(await codeFor(channel, await tokenFor('admin'))).toBe('forbidden');
  expect(await codeFor(`account:${ada.account.id}`, accessToken)).toBe('invalid_request');

  await phone.subscribe(channel, ada.token);
  const from = phone.frames.length;
  await must(ada.delete('/v1/account'));
  expect(await phone.next({ type: 'refused', channel }, from)).toMatchObject({
    code: 'unauthenticated',
  });
});
