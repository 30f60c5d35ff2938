import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';

/** `answer` gives a status and a JSON body, or nothing to leave the caller waiting. */
export async function listen(answer) {
  const server = createServer(async (request, response) => {
    const [status, body, headers] = (await answer(request, await buffer(request))) ?? [];
    if (status === 'hang up') request.socket.destroy();
    else if (status)
      response
        .writeHead(status, { 'content-type': 'application/json', ...headers })
        .end(JSON.stringify(body));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    stop: () => new Promise((done) => server.close(done).closeAllConnections()),
  };
}
