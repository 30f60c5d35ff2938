import { client, must } from '../../support/http.js';
import { attempt } from '../../support/readers.js';
import { card } from '../../support/restaurant.js';
import { diningRoom, line } from '../../support/tables.js';
import { CASH, codeOf, send } from '../../support/till.js';

test('guests join by the code alone, order and pay, and can do nothing else', async () => {
  const place = await diningRoom({ guestLimits: { maxItems: 3 } });
  const [table, other] = [await place.seat('t1'), await place.seat('t2')];
  const join = (code) => place.guest.post(`${place.path}/check-tokens`, { code });
  expect(await codeOf(join('1'))).toBe('400 invalid_request');
  const guest = await table.join();
  expect((await must(join(` ${table.code.toLowerCase()} `))).id).toBe(table.id);

  expect(await guest.order(line('burger'))).not.toHaveProperty('waiter');
  expect(await codeOf(guest.ask('rounds', { lines: [line('fries', { quantity: 4 })] }))).toBe(
    '409 guest_limit',
  );
  expect(await codeOf(guest.ask('payments', CASH))).toBe('403 forbidden');
  expect(await codeOf(guest.phone.get(`/v1/checks/${other.id}`))).toBe('403 forbidden');
  expect(await codeOf(guest.phone.post(`/v1/orders/${table.id}/cancel`))).toBe('409 conflict');
  const remove = [{ id: 'l1', quantity: 1 }];
  expect(await codeOf(send(guest.phone, `/v1/orders/${table.id}/edits`, { remove }))).toBe(
    '409 conflict',
  );
  expect(await codeOf(guest.ask('payments', card('sandbox_declined')))).toBe(
    '402 payment_declined',
  );
  expect(await guest.do('payments', { ...card('sandbox_ok'), tip: 150 })).toMatchObject({ due: 0 });

  await table.do('close');
  expect(await codeOf(join(table.code))).toBe('400 invalid_request');
  expect(await must(guest.phone.get(`/v1/orders/${table.id}/receipt`))).toMatchObject({
    state: 'paid',
    paid: 1150,
  });
  // Ordering by the table's QR code, with payment first, is an order of its own as ever.
  expect(await place.place({ fries: 1 }, { type: 'dine_in', table: '2' })).toMatchObject({
    totals: { total: 350 },
  });
  expect(await other.read()).toMatchObject({ lines: [] });
});

test('nobody joins where the location has not allowed it, and a released PUT leaves that as it is', async () => {
  const place = await diningRoom({ tableService: { caseAfterHours: 3 } });
  const { code } = await place.seat();
  const { tableService, ...released } = await must(place.admin.get(place.path));

  expect((await must(place.admin.put(place.path, released))).tableService).toEqual({
    caseAfterHours: 3,
  });
  expect(await codeOf(client().post(`${place.path}/check-tokens`, { code }))).toBe('403 forbidden');
});

test('while one guest is with their bank the table goes on, and a seat that was paid meanwhile is not charged again', async () => {
  const place = await diningRoom();
  const table = await place.seat();
  await table.order(
    line('burger', { seat: 1 }),
    line('double', { seat: 2 }),
    line('fries', { seat: 3 }),
  );
  const { phone } = await table.join();
  const payFor = (seat) =>
    attempt(phone, `/v1/checks/${table.id}/payments`, { ...card('sandbox_3ds'), seat });
  const [first, second] = [payFor(1), payFor(2)];
  const [{ body: waiting, status }] = [await first.ask(), await second.ask()];
  expect([status, waiting.payment.nextAction, waiting.due]).toEqual([
    202,
    { type: 'sandbox' },
    2750,
  ]);

  await table.do('payments', { ...CASH, seat: 2 });
  await must(
    phone.post(`/v1/orders/${table.id}/payments/resume`, {
      sandbox: 'approve',
      payment: waiting.paymentId,
    }),
  );

  expect(await codeOf(second.decided())).toBe('409 conflict');
  expect((await first.decided()).body).toMatchObject({ due: 350 });
  await table.do('payments', CASH);
  expect((await table.do('close')).payment).toMatchObject({ held: 0, captured: 2750 });
  await place.serve(table);
  expect(await place.problems()).toEqual([]);
});
