import { randomUUID } from 'node:crypto';
import { signUp } from '../../support/account.js';
import { ALL_WEEK, cafeteria, inDays, onAccount } from '../../support/cafeteria.js';
import { must } from '../../support/http.js';
import { organisation } from '../../support/organisation.js';
import { card } from '../../support/restaurant.js';
import { openStore } from '../../support/servers/servers.js';
import { CASH, codeOf, send } from '../../support/till.js';
import { eventually } from '../../support/wait.js';

const number = () => `${Math.floor(1e9 + Math.random() * 1e9)}`;
const MONTH = `from=${inDays(-1)}&to=${inDays(1)}`;

test('a gift card is bought online, spent in parts and refunded to, and its load is no sale', async () => {
  const place = await cafeteria({ tax: { percent: 10, included: false } });
  const gift = await must(place.guest.post(`${place.path}/gift-cards`));
  const [at, key] = [`/v1/value-accounts/${gift.id}`, randomUUID()];
  const buy = (token, key) =>
    send(
      place.guest,
      `${at}/loads`,
      { location: place.id, amount: 2000, payments: [card(token)] },
      { key },
    );
  expect(await codeOf(buy('sandbox_declined', randomUUID()))).toBe('402 payment_declined');
  await Promise.all([must(buy('sandbox_ok', key)), must(buy('sandbox_ok', key))]);
  expect(await must(place.admin.get(at))).toMatchObject({ balance: 2000, held: 0 });

  const typed = { code: gift.code.toLowerCase().replaceAll('-', ' ') };
  const order = await place.place({ burger: 1 }, { payments: [onAccount(typed)] });
  expect(await must(place.admin.get(at))).toMatchObject({
    balance: 2000,
    held: 1100,
    available: 900,
  });
  expect(await codeOf(place.sell({ burger: 1 }, gift))).toBe('402 insufficient_balance');
  const split = await place.place(
    { burger: 1 },
    { payments: [onAccount(gift, 900), card('sandbox_ok')] },
  );
  await must(place.admin.post(`/v1/orders/${split.id}/cancel`, {}));
  await (await place.tablet()).signal(order, 'hand_over');
  await Promise.all([place.settled(order), place.settled(split)]);
  await must(send(place.admin, `/v1/orders/${order.id}/refunds`, { amount: 550 }));

  expect(await must(place.admin.get(at))).toMatchObject({ balance: 1450, held: 0 });
  expect(await must(place.admin.get(`${place.path}/reports/summary?${MONTH}`))).toMatchObject({
    orders: 1,
    sales: 1100,
    tax: 100,
    refunds: 550,
  });
  expect(await place.balances()).toEqual({
    'provider:sandbox': 2000,
    'value:gift': -1450,
    sales: -1000,
    refunds: 500,
    'tax:10': -50,
  });
  expect(await place.problems()).toEqual([]);
});

test('twelve tills that ask at once cannot overspend a badge', async () => {
  const place = await cafeteria();
  const badge = await place.issue({ allowance: { amount: 500, per: 'day' } }, 1200);
  const answers = await Promise.all(
    Array.from({ length: 12 }, () => place.sell({ soup: 1 }, badge)),
  );
  const sold = answers.filter(({ status }) => status === 201);
  expect(answers.map(({ body }) => body.code ?? body.status).sort()).toEqual([
    ...Array(4).fill('COMPLETED'),
    ...Array(8).fill('insufficient_balance'),
  ]);
  await Promise.all(sold.map(({ body }) => place.settled(body)));
  expect(await badge.read()).toMatchObject({ balance: 100, held: 0, available: 100 });
  expect(await place.problems()).toEqual([]);
});

test('an allowance is spent first and by the day of the meal, and payroll gets it with the deductions', async () => {
  const place = await cafeteria();
  const allowance = { amount: 500, per: 'day', payer: '=Acme' };
  const badge = await place.issue({ name: 'Ada', reference: '7', allowance, creditLimit: 1000 });
  const lunch = await place.settled(await must(place.sell({ soup: 3 }, badge)));
  await must(place.sell({ soup: 1 }, badge, { scheduledFor: `${inDays(2)}T12:00:00Z` }));
  await must(send(place.admin, `/v1/orders/${lunch.id}/refunds`, { amount: 400 }));
  expect(await badge.read()).toMatchObject({ balance: -300, held: 0, available: 700 });

  const key = randomUUID();
  for (let tries = 0; tries < 2; tries++)
    expect(
      await must(send(place.admin, `${place.path}/payroll/deductions`, undefined, { key })),
    ).toEqual({ accounts: 1, amount: 300 });
  const { bytes } = await place.admin.get(`${place.path}/payroll/export?${MONTH}`);
  expect(bytes.toString()).toContain("7,Ada,'=Acme,5.00,3.00,USD");
  expect(await place.balances()).toEqual({
    'allowances:=Acme': 500,
    payroll: 300,
    refunds: 400,
    sales: -1200,
  });
  expect(await place.problems()).toEqual([]);
});

test('a house account keeps to its limit, and its statement shows the payment against it', async () => {
  const place = await cafeteria({ tenders: [{ id: 'bank', name: 'Transfer' }] });
  const house = await place.issue({ kind: 'house', name: 'Sales', creditLimit: 1000 });
  const unpaid = await place.ringUp(
    place.admin,
    { soup: 2 },
    { payments: [{ ...CASH, later: true }] },
  );
  await must(send(place.admin, `/v1/orders/${unpaid.id}/payments`, onAccount(house)));
  await place.settled(unpaid);
  expect(await codeOf(place.sell({ soup: 1 }, house))).toBe('402 insufficient_balance');
  await must(house.load(800, [{ method: 'external', tender: 'bank' }]));

  expect(await must(place.admin.get(`${house.at}/statement?${MONTH}`))).toMatchObject({
    opening: 0,
    closing: 0,
    lines: [
      { kind: 'value_spent', amount: -800, balance: -800 },
      { kind: 'load', amount: 800 },
    ],
  });
  expect(await place.problems()).toEqual([]);
});

test("a gift card pays part of a table's check, and gets back a payment that is undone", async () => {
  const place = await cafeteria();
  const gift = await place.issue({ kind: 'gift' }, 1000);
  const { id } = await must(send(place.admin, `${place.path}/checks`, { name: 'Bar' }));
  const ask = (end, body?) => must(send(place.admin, `/v1/checks/${id}/${end}`, body));
  await ask('rounds', { lines: [{ item: 'soup', quantity: 3 }] });
  await ask('payments', onAccount(gift, 1000));
  await must(send(place.admin, `/v1/orders/${id}/payments/undo`, { reason: 'Too much' }));
  await eventually(async () => expect(await gift.read()).toMatchObject({ available: 1000 }));

  await ask('payments', { ...onAccount(gift, 600), tip: 100 });
  await ask('payments', CASH);
  await ask('close');
  await place.settled({ id });
  expect(await gift.read()).toMatchObject({ balance: 300, held: 0 });
  expect(await place.problems()).toEqual([]);
});

test('a load is refunded only as far as it is unspent, and cannot be paid later or from an account', async () => {
  const place = await cafeteria();
  const badge = await place.issue();
  const load = await must(badge.load(1000));
  expect(load.account).toMatchObject({ balance: 1000 });
  expect(await codeOf(badge.load(100, [{ ...CASH, later: true }]))).toBe('400 invalid_request');
  expect(await codeOf(badge.load(100, [onAccount(badge)]))).toBe('400 invalid_request');
  expect(await codeOf(badge.load(100, [CASH], await place.as('kitchen')))).toBe('403 forbidden');
  await place.settled(await must(place.sell({ soup: 1 }, badge)));

  const refund = (amount) => send(place.admin, `/v1/orders/${load.id}/refunds`, { amount });
  expect(await codeOf(refund(601))).toBe('409 refund_exceeds_payment');
  await must(refund(600));
  expect(await badge.read()).toMatchObject({ balance: 0 });
  expect(Object.values(await place.balances()).sort()).toEqual([-400, 400]);
  expect(await place.problems()).toEqual([]);
});

test("a badge's number works at a till and for its holder, until it is blocked and replaced", async () => {
  const place = await cafeteria();
  const badge = await place.issue({ code: `000${number()}`, group: 'Students' }, 5000);
  await must(
    place.admin.put(`${place.path}/menu/price-rules/s`, {
      name: 'Student',
      hours: ALL_WEEK,
      group: 'students',
      change: { percent: -25 },
    }),
  );
  const [till, holder, stranger] = [await place.pairTill(), await signUp(), await signUp()];
  const sell = (by, account = badge) => place.sell({ soup: 1 }, account, {}, by);
  for (const guest of [place.guest, holder])
    expect(await codeOf(sell(guest))).toBe('402 payment_declined');
  expect(await codeOf(place.checkOut({ soup: 1 }, { group: 'Students' }))).toBe('403 forbidden');
  expect((await must(sell(till, { code: badge.code.slice(3) }))).totals.total).toBe(300);

  await must(holder.post(`${place.path}/badges`, { code: badge.linkCode }));
  expect(await codeOf(stranger.post(`${place.path}/badges`, { code: badge.linkCode }))).toBe(
    '404 not_found',
  );
  expect((await must(sell(holder, { code: badge.id }))).totals.total).toBe(300);
  expect(await codeOf(sell(stranger, { code: badge.id }))).toBe('402 payment_declined');

  await must(place.admin.put(`${badge.at}/terms`, { isBlocked: true }));
  expect((await sell(till)).body.detail).toMatch(/blocked/);
  const replacement = await must(place.admin.post(`${badge.at}/codes`, { code: number() }));
  expect((await sell(till)).body.detail).toMatch(/not known/);
  expect(await must(sell(till, replacement))).toMatchObject({ status: 'COMPLETED' });
  expect(
    await codeOf(till.post(`${place.path}/value-accounts`, { kind: 'prepaid', creditLimit: 1 })),
  ).toBe('403 forbidden');
  expect(
    await codeOf(
      till.post(`${place.path}/value-accounts`, { kind: 'gift', code: replacement.code }),
    ),
  ).toBe('409 conflict');
});

test("a dish's barcode cannot become a gift card", async () => {
  const { admin, path } = await cafeteria();
  const issuing = admin.post(`${path}/value-accounts`, { kind: 'gift', code: '012345678905' });
  expect(await codeOf(issuing)).toBe('409 conflict');
});

test('a test card buys nothing at a location that takes real money', async () => {
  const chain = await organisation();
  const keys = { secretKey: 'sk_live_1', publishableKey: 'pk_live_1', webhookSecret: 'whsec_1' };
  await must(
    chain.owner.put(`${chain.path}/payment-accounts/real`, { provider: 'stripe', ...keys }),
  );
  const training = await cafeteria({ organisation: chain.id });
  const live = await cafeteria({ organisation: chain.id, paymentAccount: 'real' });
  const [practice, real] = [await training.issue(), await live.issue({}, 1000)];
  const payments = [card('sandbox_ok')];

  await must(practice.load(1000, payments));
  expect(await codeOf(live.sell({ soup: 1 }, practice))).toBe('402 payment_declined');
  const body = { location: training.id, amount: 1000, payments };
  expect(await codeOf(send(training.guest, `${real.at}/loads`, body))).toBe('409 conflict');
  expect((await live.sell({ soup: 1 }, real)).status).toBe(201);
});

test('a roster adds badges, and a later one changes only what it says', async () => {
  const place = await cafeteria();
  const [first, second, third] = [number(), number(), number()];
  const upload = (text, query = '') =>
    must(
      place.admin.post(`${place.path}/value-accounts/import${query}`, Buffer.from(text), {
        'content-type': 'text/csv',
      }),
    );
  const roster = `Name;Staff no;Badge;Daily allowance;Employer\nAda;1;${first};4,50;Acme\nBo;2;${second};;\n`;
  expect(await upload(roster, '?dryRun')).toMatchObject({ created: 2 });
  expect(await place.list('value-accounts')).toEqual([]);
  await upload(roster);
  expect(await upload(roster)).toMatchObject({ created: 0, updated: 0, unchanged: 2 });

  expect(await upload(`Name,Staff no,Badge\nAda L,1,${third}\nCy,3,${second}\n`)).toMatchObject({
    updated: 1,
    skipped: [{ row: 3 }],
  });
  expect(await place.list('value-accounts?q=ada')).toMatchObject([
    {
      name: 'Ada L',
      codeEnd: third.slice(-4),
      allowance: { amount: 450, per: 'day', payer: 'Acme' },
    },
  ]);
});

test('the closing check finds a balance that the journal does not give', async () => {
  const place = await cafeteria();
  const badge = await place.issue({ name: 'Ada' }, 1000);
  const store = await openStore();
  try {
    await store.valueAccounts.accounts.set(badge.id, { balance: 1001 });
  } finally {
    await store.db.close();
  }
  expect(await place.problems()).toEqual([
    {
      kind: 'value_mismatch',
      detail: 'Ada has a balance of $10.01, but the journal gives $10.00.',
    },
  ]);
});
