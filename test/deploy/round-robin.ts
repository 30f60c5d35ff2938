import { once } from 'node:events';
import { connect, createServer, type Socket } from 'node:net';
import { afterTest } from '../cli/local/machine.js';

/** Stands in for the proxy: each connection goes to the next copy that takes it. */
export async function roundRobin(ports: { api: number[]; gateway: number[] }) {
  const open = new Set<Socket>();
  const turns = { api: 0, gateway: 0 };

  async function forward(client: Socket, head: Buffer) {
    const role = head.toString().startsWith('GET /v1/live') ? 'gateway' : 'api';
    const turn = turns[role]++;
    for (const offset of ports[role].keys()) {
      const copy = connect(ports[role][(turn + offset) % ports[role].length], '127.0.0.1');
      if (!(await once(copy, 'connect').catch(() => false))) continue;
      copy.on('error', () => client.destroy()).write(head);
      client.on('close', () => copy.destroy());
      client.pipe(copy).pipe(client);
      return;
    }
    client.destroy();
  }

  const server = createServer((client) => {
    open.add(client);
    client.on('close', () => open.delete(client)).on('error', () => client.destroy());
    client.once('data', (head) => void forward(client.pause(), head));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  afterTest(() => {
    server.close();
    for (const client of open) client.destroy();
  });
  return `http://127.0.0.1:${server.address().port}`;
}
