import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { dawdle, faultPlan } from './faults.js';
import type { Answer, Call } from './server.js';

const FAILS_BEFORE = { outage: 503, rate_limit: 429, error_before: 500 };

type Request = Omit<Call, 'fault' | 'think'>;

/** Listens on loopback and goes wrong on request, for an API that has no fixed bearer key. */
export async function serveJson(answerTo: (call: Request) => Answer | Promise<Answer>, faultBody) {
  const stopping = new AbortController();
  const faults = faultPlan();
  const calls: Request[] = [];

  async function respond(request, response) {
    const { method, headers } = request;
    const { pathname: path, searchParams: query } = new URL(request.url, 'http://127.0.0.1');
    const call = { method, path, query, headers, body: await text(request) };
    calls.push(call);
    const fault = faults.draw(method, path);
    await dawdle(fault, stopping.signal);

    const status = FAILS_BEFORE[fault?.kind];
    let answer = status ? { status, body: faultBody } : await answerTo(call);
    if (fault?.kind === 'lost_answer') return request.socket.destroy();
    if (fault?.kind === 'error_after') answer = { status: 500, body: faultBody };
    response.writeHead(answer.status, { 'content-type': 'application/json' });
    response.end(JSON.stringify(answer.body));
  }

  const server = createServer((request, response) => {
    respond(request, response).catch((error) => {
      response.destroy();
      if (!stopping.signal.aborted && request.complete) throw error;
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return {
    url: `http://127.0.0.1:${server.address().port}`,
    ...faults.controls,
    /** Every request so far. */
    calls: () => [...calls],
    async stop() {
      stopping.abort();
      const closed = new Promise((done) => server.close(done));
      server.closeAllConnections();
      await closed;
    },
  };
}
