import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { afterTest } from '../cli/local/machine.js';

export type Reply = [status: number, body: unknown] | 'hang up' | 'say nothing';

/** A server on loopback that answers as the test says, for answers that Hotpass rarely gives. */
export async function standInApi(
  reply: (request: IncomingMessage) => Reply,
): Promise<{ url: string; server: Server }> {
  const server = createServer((request, response) => {
    const answer = reply(request);
    if (answer === 'hang up') request.socket.destroy();
    else if (answer !== 'say nothing') response.writeHead(answer[0]).end(JSON.stringify(answer[1]));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  afterTest(() => server.close().closeAllConnections());
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, server };
}
