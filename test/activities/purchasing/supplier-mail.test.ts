import { supplierMailActivities } from '../../../activities/purchasing/supplier-mail.js';
import { cancel } from '../../../domain/purchasing/decide.js';
import { MANAGER, shop } from '../../domain/fixtures.js';
import { as, purchase, supplier } from '../../domain/purchasing/fixtures.js';
import { openOwnStore } from '../../support/servers/servers.js';

jest.mock('../../../providers/pdf/render.js', () => ({
  renderPdf: jest.requireActual('../../../providers/pdf/draw.js').drawPdf,
}));

let store;
beforeAll(async () => {
  store = await openOwnStore();
  await store.locations.save(shop().location, MANAGER);
  await store.suppliers.save('soho', supplier(), { by: MANAGER, mayApprove: true });
});
afterAll(() => store.db.close());

/** Its mail server takes every mail, and loses its answer to the first. */
async function approved(id) {
  const order = purchase({ patty: 1 }, { id, status: 'approved' });
  await store.purchaseOrders.inTurn('soho', (session) =>
    store.purchaseOrders.write(null, order, MANAGER, session),
  );
  const taken = [];
  const send = async (mail) => {
    if (taken.push(mail.id) === 1) throw new Error('The connection broke');
    return { status: 'sent' };
  };
  const { mailSupplier } = supplierMailActivities({ store, mailer: { send } });
  await expect(mailSupplier(order, 'order')).rejects.toThrow('The connection broke');
  return { order, taken, mail: (kind) => mailSupplier(order, kind) };
}

test('a mail whose answer was lost goes again under its id, and no more once it is known to have gone', async () => {
  const { taken, mail } = await approved('po1');

  expect([await mail('order'), await mail('order')]).toEqual([true, true]);
  expect(taken).toEqual(['po1-order', 'po1-order']);
  expect(await store.notifications.get('po1-order')).toMatchObject({
    about: { purchaseOrderId: 'po1' },
    status: 'sent',
  });
});

test('an order that may have left is withdrawn when it is cancelled', async () => {
  const { order, taken, mail } = await approved('po2');
  await store.purchaseOrders.change(order, MANAGER, (before) => cancel(before, null, as('stock')));

  expect([await mail('order'), await mail('withdrawal')]).toEqual([false, true]);
  expect(taken).toEqual(['po2-order', 'po2-withdrawal']);
});
