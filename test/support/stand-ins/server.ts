import { randomBytes } from 'node:crypto';
import { once, setMaxListeners } from 'node:events';
import { createServer, type IncomingHttpHeaders } from 'node:http';
import { text } from 'node:stream/consumers';
import { setTimeout as delay } from 'node:timers/promises';
import { dawdle, faultPlan, type FaultKind } from './faults.js';

export interface Call {
  method: string;
  path: string;
  query: URLSearchParams;
  headers: IncomingHttpHeaders;
  body: string;
  fault: FaultKind | undefined;
  /** Takes its time if this call is to be slow. The caller may have given up by then. */
  think: () => Promise<void>;
}

export interface Answer {
  status: number;
  body: unknown;
  headers?: Record<string, string>;
}

/** Thrown by a route to give this answer. */
export class Refusal extends Error implements Answer {
  constructor(
    readonly status: number,
    readonly body: unknown,
  ) {
    super(`Refused with ${status}`);
  }
}

export type Routes = Record<string, (params, id: string) => unknown>;

interface Api {
  secret: string;
  /** The provider's own body for a 401, 429 or 503. */
  errorBody: (status: number, call: Call) => unknown;
  answer: (call: Call) => Promise<Answer>;
}

export const newId = (prefix: string) => prefix + randomBytes(12).toString('hex');

/** Runs the route named like `POST /v1/things/:id`. The answer is a copy, as of now. */
export function route(routes: Routes, { method, path }: Call, params, missing: Refusal): Answer {
  try {
    for (const [name, handle] of Object.entries(routes)) {
      const match = new RegExp(`^${name.replace(':id', '([^/]+)')}$`).exec(`${method} ${path}`);
      if (match) return copy(200, handle(params, decodeURIComponent(match[1] ?? '')));
    }
    throw missing;
  } catch (error) {
    if (error instanceof Refusal) return copy(error.status, error.body);
    throw error;
  }
}

const copy = (status: number, body: unknown) => ({
  status,
  body: JSON.parse(JSON.stringify(body)),
});

/** What both stand-ins do alike: listen on loopback, check the key, and go wrong on request. */
export async function serve(api: Api, stopping: AbortController) {
  const { signal } = stopping;
  setMaxListeners(0, signal);
  const faults = faultPlan();
  const calls: { method: string; path: string; query: string; body: string; key?: string }[] = [];

  async function respond(request, response) {
    const { method, headers } = request;
    const { pathname: path, searchParams: query } = new URL(request.url, 'http://127.0.0.1');
    const body = await text(request);
    calls.push({ method, path, query: String(query), body, key: headers['idempotency-key'] });
    const fault = faults.draw(method, path);
    const think = () => dawdle(fault, signal);
    const call = { method, path, query, headers, body, fault: fault?.kind, think };

    if (handle.latencyMs > 0) await delay(handle.latencyMs, undefined, { signal });
    const isKnown = headers.authorization === `Bearer ${api.secret}`;
    const status = isKnown ? { outage: 503, rate_limit: 429 }[call.fault] : 401;
    const answer = status ? { status, body: api.errorBody(status, call) } : await api.answer(call);

    if (call.fault === 'lost_answer') return request.socket.destroy();
    response.writeHead(answer.status, { 'content-type': 'application/json', ...answer.headers });
    response.end(JSON.stringify(answer.body));
  }

  const server = createServer((request, response) => {
    respond(request, response).catch((error) => {
      response.destroy();
      if (!signal.aborted && request.complete) throw error;
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  const handle = {
    url: `http://127.0.0.1:${server.address().port}`,
    latencyMs: 0,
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
  return handle;
}
