import { once } from 'node:events';
import express from 'express';
import { readJson } from '../../api/body.js';
import { gate } from '../support/wait.js';

/** What a handler reads if it comes to the body only after the request was answered. */
async function readLate(body) {
  const read = gate();
  const app = express().post('/', async (request, response) => {
    response.sendStatus(503);
    await once(request, 'end');
    read.resolve(readJson(request, response));
  });
  const server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
  const answer = fetch(`http://127.0.0.1:${server.address().port}`, { method: 'POST', body });
  return Promise.all([read.promise, answer]).finally(() => server.close());
}

test('a body that was thrown away is not taken for an empty one', async () => {
  await expect(readLate('{"amount":100}')).rejects.toMatchObject({ status: 400 });
  expect((await readLate(undefined))[0]).toBeUndefined();
});
