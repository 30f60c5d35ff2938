import { randomUUID } from 'node:crypto';
import { MINUTE } from '../../../domain/time.js';
import { draft } from '../../domain/fixtures.js';
import { restaurant } from '../../support/restaurant.js';
import { openStore, sharedTemporal } from '../../support/servers/servers.js';

const temporal = sharedTemporal();

test('a checkout whose API died before it started the workflow is rejected once it has expired', async () => {
  const grill = await restaurant();
  const store = await openStore();
  const [expired, fresh] = [-MINUTE, MINUTE].map((left) => {
    const id = randomUUID();
    return { ...draft(), id, contactId: id, locationId: grill.id, expiresAt: Date.now() + left };
  });
  for (const order of [fresh, expired])
    await store.checkouts.open(order, { name: 'A guest' }, 'fingerprint');
  await store.db.close();

  await temporal.schedule.getHandle('hotpass-sweep').trigger('BUFFER_ONE');

  expect((await grill.settled(expired)).status).toBe('REJECTED');
  expect((await grill.read(fresh)).status).toBe('PAYMENT_PENDING');
  expect(await grill.list('cases')).toEqual([]);
});
