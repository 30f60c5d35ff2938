import { setTimeout as delay } from 'node:timers/promises';
import { isRefused, refuse, type Refusal, type Refused } from '../domain/refusal.js';
import { MINUTE, SECOND } from '../domain/time.js';

/** Where a Hotpass is, and who calls it. */
export interface Access {
  url: string;
  token: string;
}

export interface ClientOptions {
  /** Ends every call, with the signal's reason. */
  signal?: AbortSignal;
  /** How long a call is repeated while it gets no final answer. */
  patienceMs?: number;
}

export interface Call {
  method: 'GET' | 'PUT' | 'POST';
  path: string;
  /** Bytes and blobs are sent as they are, and anything else as JSON. */
  body?: object;
  idempotencyKey?: string;
  /** In place of the client's own. */
  token?: string;
  /** For a call that is known to be slow: how long one try may take. */
  timeoutMs?: number;
}

/** Hotpass cannot be reached, or refused what was needed. The message is one plain sentence. */
export class ApiFailure extends Error {
  override readonly name = 'ApiFailure';
}

interface Answer {
  status: number;
  bytes: Uint8Array;
}

const PATIENCE_MS = 3 * MINUTE;
// A checkout may take ten seconds to say that it is undecided.
const TRY_TIMEOUT_MS = 30 * SECOND;
const FIRST_PAUSE_MS = 100;
const MAX_PAUSE_MS = 2 * SECOND;
const NOT_FINAL = [202, 429, 502, 503, 504];

/** Repeats each call until its answer is final, so every call must be safe to repeat. */
export class ApiClient {
  constructor(
    private readonly access: Access,
    private readonly options: ClientOptions = {},
  ) {}

  get<T>(path: string): Promise<T> {
    return this.demand({ method: 'GET', path });
  }

  put<T>(path: string, body: object): Promise<T> {
    return this.demand({ method: 'PUT', path, body });
  }

  async download(path: string): Promise<Uint8Array> {
    const call: Call = { method: 'GET', path };
    const answer = await this.finalAnswer(call);
    if (answer.status === 200) return answer.bytes;
    throw new ApiFailure(this.refusalIn(answer, call).refusal.detail);
  }

  /** For a call that the caller cannot do without. */
  async demand<T>(call: Call): Promise<T> {
    const result = await this.ask<T>(call);
    if (isRefused(result)) throw new ApiFailure(result.refusal.detail);
    return result;
  }

  /** For a call whose refusal is an outcome like any other. */
  async ask<T>(call: Call): Promise<T | Refused> {
    const answer = await this.finalAnswer(call);
    const body = answer.status < 300 ? parseJson(answer.bytes) : undefined;
    return body === undefined ? this.refusalIn(answer, call) : (body as T);
  }

  private refusalIn({ status, bytes }: Answer, call: Call): Refused {
    const body = parseJson(bytes);
    if (status < 500 && isRefusal(body)) {
      return refuse(body.code, body.detail, body.field);
    }
    throw new ApiFailure(
      `${this.access.url} gave an unexpected answer (status ${status}) to ${call.method} ${call.path}.`,
    );
  }

  private async finalAnswer(call: Call): Promise<Answer> {
    const { patienceMs = PATIENCE_MS, signal } = this.options;
    const deadline = performance.now() + patienceMs;
    for (let pauseMs = FIRST_PAUSE_MS; ; pauseMs = Math.min(pauseMs * 2, MAX_PAUSE_MS)) {
      const answer = await this.tryOnce(
        call,
        call.timeoutMs ?? Math.min(TRY_TIMEOUT_MS, patienceMs),
      );
      signal?.throwIfAborted();
      if (answer && !NOT_FINAL.includes(answer.status)) return answer;
      if (performance.now() + pauseMs >= deadline) throw this.gaveUp(call, answer);
      await delay(pauseMs);
    }
  }

  /** Null if no whole answer came. The call may still have taken effect. */
  private async tryOnce(call: Call, timeoutMs: number): Promise<Answer | null> {
    const { method, path, body, idempotencyKey, token = this.access.token } = call;
    const isFile = body instanceof Uint8Array || body instanceof Blob;
    const late = new AbortController();
    const request = new Request(this.access.url + path, {
      method,
      // To be able to follow a redirect, fetch would keep a copy of the whole file.
      ...(body instanceof Blob && { redirect: 'error' }),
      body: isFile ? body : body && JSON.stringify(body),
      headers: {
        authorization: `Bearer ${token}`,
        ...(body && { 'content-type': isFile ? 'application/octet-stream' : 'application/json' }),
        ...(idempotencyKey && { 'idempotency-key': idempotencyKey }),
      },
    });
    const { signal: stop } = this.options;
    const signal = stop ? AbortSignal.any([late.signal, stop]) : late.signal;
    const timer = setTimeout(() => late.abort(), timeoutMs);
    try {
      const response = await fetch(request, { signal, window: null });
      return { status: response.status, bytes: new Uint8Array(await response.arrayBuffer()) };
    } catch {
      return null;
    } finally {
      clearTimeout(timer);
    }
  }

  private gaveUp({ method, path, timeoutMs }: Call, last: Answer | null): ApiFailure {
    const { url } = this.access;
    if (!last && timeoutMs !== undefined) {
      return new ApiFailure(
        `Hotpass at ${url} gave no answer in time, and may still be at work; it is safe to try again.`,
      );
    }
    return new ApiFailure(
      last
        ? `Gave up on ${method} ${path}, which ${url} keeps answering with status ${last.status}.`
        : `Cannot reach Hotpass at ${url}; check that it is running.`,
    );
  }
}

function parseJson(bytes: Uint8Array): unknown {
  try {
    return JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    return undefined;
  }
}

function isRefusal(body: unknown): body is Refusal {
  return typeof body === 'object' && body !== null && 'code' in body && 'detail' in body;
}
