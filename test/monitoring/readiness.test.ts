import { statfs } from 'node:fs/promises';
import { readinessOf } from '../../monitoring/readiness.js';
import { openStore, sharedTemporal } from '../support/servers/servers.js';

const temporal = sharedTemporal();

test("a role is not ready once MongoDB's disk is nearly full", async () => {
  const store = await openStore();
  const servers = { store, temporal, redis: { status: 'ready' } };
  try {
    const { bavail, blocks, bsize } = await statfs(`${process.env.TEST_DATA_DIR}`);
    expect((await store.db.freeDiskBytes()) / (blocks * bsize)).toBeCloseTo(bavail / blocks, 1);
    expect(await readinessOf(servers)).toMatchObject({ isReady: true });

    jest.spyOn(store.db, 'freeDiskBytes').mockResolvedValue(20e6);

    expect(await readinessOf(servers)).toMatchObject({ isReady: false, checks: { disk: false } });
  } finally {
    await store.db.close();
  }
});
