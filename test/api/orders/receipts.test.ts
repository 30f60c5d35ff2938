import { client, must } from '../../support/http.js';
import { pagesOf } from '../../support/pdf.js';
import { restaurant } from '../../support/restaurant.js';
import { HOSTILE } from '../../support/scripts.js';

const pathOf = (order) => `/v1/orders/${order.id}/receipt`;

test("a guest's PDF has hostile and foreign names as plain text, in the language asked for", async () => {
  const names = [...HOSTILE, 'Борщ 麻婆豆腐 비빔밥'];
  const dishes = Object.fromEntries(
    names.map((name, index) => [`d${index}`, { name, price: 250 }]),
  );
  const grill = await restaurant({ dishes, address: '1 Quay\nPorto', taxId: 'PT 123' });
  const order = await grill.place({ d0: 1, d1: 1, d2: 1, d3: 2 });

  const { headers, bytes } = await client(order.accessToken).get(
    `${pathOf(order)}.pdf?language=es`,
  );

  expect(headers.get('content-type')).toBe('application/pdf');
  expect(pagesOf(bytes)[0].split('\n')).toEqual(
    expect.arrayContaining([
      '1 Quay',
      'Porto',
      'Identificación fiscal: PT 123',
      'Cuenta · Pedido 1',
      '1 × <script>alert(1)</script> 2,50 US$',
      '1 × Two lines) Tj (\\ 2,50 US$',
      '1 × Bell [2Jend 2,50 US$',
      '2 × Борщ 麻婆豆腐 비빔밥 5,00 US$',
      'Pagado con tarjeta. Será un recibo cuando se entregue el pedido.',
    ]),
  );
  expect((await grill.admin.get(`${pathOf(order)}.pdf?language=xx`)).body).toMatchObject({
    code: 'invalid_request',
    detail: expect.stringContaining('language'),
  });
});

test('a cancelled order keeps nothing, and has its receipt after the location is deleted', async () => {
  const grill = await restaurant();
  const order = await grill.place({ burger: 1 });
  await must(grill.admin.post(`/v1/orders/${order.id}/cancel`));
  await grill.settled(order);
  await must(grill.admin.delete(grill.path));

  expect(await must(client(order.accessToken).get(pathOf(order)))).toMatchObject({
    state: 'cancelled',
    seller: { name: 'The Test Grill', address: null, taxId: null },
    tenders: [],
    paid: 0,
    due: 0,
  });
});

test('a guest gets ten PDFs of an order in a row, and staff are not held to that', async () => {
  const grill = await restaurant();
  const order = await grill.place({ burger: 1 });
  const statuses = [];
  for (let count = 0; count < 11; count++)
    statuses.push((await client(order.accessToken).get(`${pathOf(order)}.pdf`)).status);

  expect(statuses).toEqual([...Array(10).fill(200), 429]);
  expect((await grill.admin.get(`${pathOf(order)}.pdf`)).status).toBe(200);
}, 180_000);
