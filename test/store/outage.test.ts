import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import net from 'node:net';
import mongoose from 'mongoose';
import { isDatabaseOutage } from '../../store/mongo/database.js';

test('a connection that breaks during a bulk write is an outage, and a taken key is none', async () => {
  const { hostname, port } = new URL(`${process.env.TEST_MONGODB_URI}`);
  const wire = net.createServer((near) => {
    const far = net.connect(Number(port), hostname);
    near.on('data', (bytes) => (bytes.includes('cut-here') ? near.destroy() : far.write(bytes)));
    near.on('close', () => far.destroy()).on('error', () => undefined);
    far.on('error', () => undefined).pipe(near);
  });
  await once(wire.listen(0, '127.0.0.1'), 'listening');
  const client = new mongoose.mongo.MongoClient(`mongodb://127.0.0.1:${wire.address().port}`, {
    directConnection: true,
    retryWrites: false,
  });
  const notes = client.db(`test-${randomUUID()}`).collection('notes');
  const failureOf = (...ids) =>
    notes.insertMany(ids.map((_id) => ({ _id }))).catch((error) => error);

  try {
    const failures = [await failureOf('cut-here'), await failureOf('twice', 'twice')];
    expect(failures.map((error) => [error.name, isDatabaseOutage(error)])).toEqual([
      ['MongoBulkWriteError', true],
      ['MongoBulkWriteError', false],
    ]);
  } finally {
    await client.close();
    wire.close();
  }
});
