import { once } from 'node:events';
import { createServer } from 'node:http';
import { Webhook } from 'standardwebhooks';

const open = new Set();

afterEach(() => {
  for (const server of open) server.close().closeAllConnections();
  open.clear();
});

/** A receiver of webhooks on loopback, which keeps every request. It is closed after the test. */
export async function endpoint(answer = (_request, response) => response.end()) {
  const requests = [];
  const server = createServer(async (incoming, response) => {
    const body = Buffer.concat(await incoming.toArray()).toString();
    const { headers, url: path } = incoming;
    requests.push({ id: headers['webhook-id'], headers, path, body });
    receiver.answer(requests.at(-1), response);
  });
  open.add(server);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const receiver = {
    url: `http://127.0.0.1:${server.address().port}/hooks`,
    requests,
    answer,
    /** The messages, as the reference library reads them. Throws if any signature is wrong. */
    verified: (secret: string) =>
      requests.map(({ body, headers }) => new Webhook(secret).verify(body, headers)),
    close: () => once(server.close(), 'close'),
  };
  return receiver;
}

export const answering =
  (status: number, headers = {}) =>
  (_request, response) =>
    response.writeHead(status, headers).end();

export const neverAnswering = () => undefined;
