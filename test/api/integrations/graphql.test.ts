import { randomUUID } from 'node:crypto';
import { runOperation } from '../../../api/graphql/run-operation.js';
import { beginCalls } from '../../../application/integrations/many-calls.js';
import { inEnglish } from '../../../domain/language/phrase.js';
import { serve } from '../../support/account.js';
import { client, must } from '../../support/http.js';
import { graphql } from '../../support/organisation.js';
import { restaurant } from '../../support/restaurant.js';
import { openStore } from '../../support/servers/servers.js';
import { eventually } from '../../support/wait.js';

const CHECKOUT = `mutation ($at: ID!, $key: String!, $quantity: Int!, $tip: Money) {
  checkout(
    location: $at, idempotencyKey: $key, customer: { name: "A guest", email: null }
    basket: { type: pickup, lines: [{ item: "burger", quantity: $quantity }], tip: $tip }
    payments: [{ method: "card", token: "sandbox_ok" }]
  ) { accessToken order { id status totals { total } } }
}`;

test('a guest reads the menu, is quoted, checks out once however often they ask, and cancels', async () => {
  const grill = await restaurant();
  const variables = { at: grill.id, key: randomUUID(), quantity: 2, tip: 50 };
  const { data } = await graphql(
    grill.guest,
    `{ location(id: "${grill.id}") { name menu { items { id price } } }
       quote(location: "${grill.id}", basket: { type: pickup, tip: 50, lines: [{ item: "burger", quantity: 2 }] }) { totals { total } } }`,
  );

  const { checkout } = (await graphql(grill.guest, CHECKOUT, variables)).data;
  const again = await graphql(grill.guest, CHECKOUT, variables);

  expect(data).toMatchObject({
    location: { menu: { items: [{ id: 'burger', price: 1000 }, {}, {}] } },
    quote: { totals: { total: 2050 } },
  });
  expect(checkout.order).toMatchObject({ status: 'ORDER_PLACED', totals: { total: 2050 } });
  expect([again.data.checkout.order.id, (await grill.stock()).reserved]).toEqual([
    checkout.order.id,
    2,
  ]);
  const cancel = `mutation { cancelOrder(id: "${checkout.order.id}") { status } }`;
  expect((await graphql(grill.guest, cancel)).codes).toEqual(['unauthenticated']);
  expect((await graphql(client(checkout.accessToken), cancel)).data.cancelOrder.status).toBe(
    'CANCELLED',
  );
});

test("each field takes its route's rights, and a list is read page by page", async () => {
  const grill = await restaurant();
  await serve(grill, await grill.place({ burger: 1 }));
  for (let count = 0; count < 2; count++) await grill.place({ fries: 1 });
  const today = new Date().toISOString().slice(0, 10);
  const query = `query ($after: String) { location(id: "${grill.id}") {
    orders(first: 2, after: $after) { nodes { number } pageInfo { hasNextPage endCursor } }
    stock { nodes { name available } }
    report(from: "${today}", to: "${today}") { orders netSales } } }`;
  const manager = await grill.as('manager');

  const first = await eventually(async () => {
    const { location } = (await graphql(manager, query)).data;
    expect(location.report).toEqual({ orders: 1, netSales: 1000 });
    return location;
  });
  const second = await graphql(await grill.as('kitchen'), query, {
    after: first.orders.pageInfo.endCursor,
  });

  expect(first).toMatchObject({
    orders: { nodes: [{ number: 3 }, { number: 2 }] },
    stock: { nodes: [{ name: 'Patty', available: 9 }] },
  });
  expect(second.data.location).toEqual({
    orders: { nodes: [{ number: 1 }], pageInfo: { hasNextPage: false, endCursor: null } },
    stock: null,
    report: null,
  });
  expect(second.codes).toEqual(['forbidden', 'forbidden']);
});

test('a refusal has the code and the field that its route gives', async () => {
  const grill = await restaurant({ patties: 1 });
  const errorOf = async (more) =>
    (
      await graphql(grill.guest, CHECKOUT, {
        at: grill.id,
        key: randomUUID(),
        quantity: 1,
        ...more,
      })
    ).errors[0].extensions;

  expect(await errorOf({ quantity: 2 })).toMatchObject({ code: 'sold_out', left: 1 });
  expect(await errorOf({ quantity: 0 })).toMatchObject({
    code: 'invalid_request',
    field: 'lines.0.quantity',
  });
  expect(await errorOf({ tip: { $gt: 0 } })).toMatchObject({
    code: 'invalid_request',
    field: 'tip',
  });
  expect(await errorOf({ key: 'short' })).toMatchObject({ field: 'idempotencyKey' });
});

const repeated = (count, text) =>
  Array.from({ length: count }, (_, n) => `a${n}: ${text}`).join(' ');

test.each([
  [
    'too_large',
    '11 levels deep',
    `{ location(id: "x") { ${'orders(first: 1) { nodes { location { '.repeat(3)} name ${'} } } '.repeat(3)} } }`,
  ],
  [
    'too_large',
    'the limit is 10',
    '{ locations(first: 200) { nodes { orders(first: 200) { nodes { id } } } } }',
  ],
  [
    'too_large',
    'This query costs',
    `{ ${repeated(100, 'location(id: "x") { ...f }')} } fragment f on Location { ${repeated(100, 'name')} }`,
  ],
  [
    'too_large',
    'This query costs',
    `{ ${repeated(30, '__schema { types { ...f } }')} } fragment f on __Type { ${repeated(30, 'name')} }`,
  ],
  ['invalid_request', '2000 tokens', `{ ${'__typename '.repeat(3000)} }`],
  ['invalid_request', 'Syntax Error', '{ location('],
  ['invalid_request', 'Cannot query field "secret"', '{ location(id: "x") { secret } }'],
  [
    'invalid_request',
    'must not be null',
    'query ($n: Int = 1) { locations(first: $n) { nodes { id } } }',
  ],
])('it refuses with %s and "%s" before anything runs', async (code, words, query) => {
  const { status, data, errors } = await graphql(client(), query, { n: null });

  expect([status, data]).toEqual([400, undefined]);
  expect(errors).toMatchObject([{ message: expect.stringContaining(words), extensions: { code } }]);
});

test('many orders and their locations are read in one query each', async () => {
  const places = [await restaurant(), await restaurant()];
  const orders = await Promise.all([...places, ...places].map((each) => each.place({ fries: 1 })));
  const store = await openStore({
    MONGODB_URI: `${process.env.TEST_MONGODB_URI}&monitorCommands=true`,
  });
  const reads = [];
  store.db.client.on('commandStarted', ({ command }) => reads.push(command.find));
  const caller = {
    principal: { role: 'admin', id: 'test', organisation: 'default', locations: [] },
  };
  const query = `{ ${orders.map(({ id }, n) => `o${n}: order(id: "${id}") { location { id } }`).join(' ')} }`;

  const { data } = await runOperation(
    { query },
    { ...(await beginCalls.run(caller, { store })), t: inEnglish },
  );

  expect(Object.values(data).map(({ location }) => location.id)).toEqual(
    orders.map(({ location }) => location),
  );
  expect(reads).toEqual(['orders', 'locations']);
  await store.db.close();
  expect(await must(client().get('/graphql'))).toContain('GraphQL explorer');
});
