import Stripe from 'stripe';
import {
  answeredWith,
  faultKindOf,
  MAX_PAGES,
  PAGE_SIZE,
  TIMEOUT_MS,
  unanswered,
} from '../remote.js';
import { ProviderFault } from '../provider.js';

export interface StripeOptions {
  secretKey: string;
  webhookSecret?: string;
  /** Where a bank's own page would send the guest back to. */
  returnUrl?: string;
  apiBase?: string;
  timeoutMs?: number;
}

export function connect({ secretKey, apiBase, timeoutMs = TIMEOUT_MS }: StripeOptions): Stripe {
  return new Stripe(secretKey, {
    ...(apiBase === undefined ? {} : addressOf(new URL(apiBase))),
    timeout: timeoutMs,
    maxNetworkRetries: 0,
    // The default client repeats a request after a dropped connection, even with retries off.
    httpClient: Stripe.createFetchHttpClient(),
    telemetry: false,
  });
}

function addressOf(url: URL): Pick<Stripe.StripeConfig, 'host' | 'port' | 'protocol'> {
  const isPlain = url.protocol === 'http:';
  const port = url.port || (isPlain ? 80 : 443);
  return { host: url.hostname, port, protocol: isPlain ? 'http' : 'https' };
}

/** Stripe understood the request and said no. */
export class Rejection {
  constructor(
    private readonly doing: string,
    readonly error: Stripe.errors.StripeError,
  ) {}

  /** Anything else is a mistake in our request or our keys. */
  get isDecline(): boolean {
    return this.error.statusCode === 402;
  }

  /** It names what Stripe's support asks for, and leaves out the message, which can quote secrets. */
  asFault(): ProviderFault {
    const { statusCode = 400, code, param, requestId } = this.error;
    const clues = Object.entries({ code, param, request: requestId })
      .filter(([, value]) => /^[\w.[\]]{1,80}$/.test(value ?? ''))
      .map(([name, value]) => `${name} ${value ?? ''}`);
    const doing = clues.length > 0 ? `${this.doing} (${clues.join(', ')})` : this.doing;
    return answeredWith('misconfigured', 'Stripe', doing, statusCode);
  }
}

/** The SDK's errors quote keys, tokens and client secrets, so none is thrown as it is. */
export async function ask<T>(
  doing: string,
  request: Promise<Stripe.Response<T>>,
): Promise<Stripe.Response<T> | Rejection> {
  let answer: Stripe.Response<T>;
  try {
    answer = await request;
  } catch (error) {
    return rejectionOf(doing, error);
  }
  // The SDK takes any JSON without an `error` for a success, such as a proxy's complaint.
  const { statusCode } = answer.lastResponse;
  if (statusCode < 300) return answer;
  throw answeredWith(faultKindOf(statusCode) ?? 'misconfigured', 'Stripe', doing, statusCode);
}

export async function demand<T>(doing: string, request: Promise<Stripe.Response<T>>): Promise<T> {
  const answer = await ask(doing, request);
  if (answer instanceof Rejection) throw answer.asFault();
  return answer;
}

/** Null if Stripe has no such thing. */
export async function lookUp<T>(
  doing: string,
  request: Promise<Stripe.Response<T>>,
): Promise<T | null> {
  const answer = await ask(doing, request);
  if (!(answer instanceof Rejection)) return answer;
  if (answer.error.statusCode === 404) return null;
  throw answer.asFault();
}

export async function* pages<T extends { id: string }>(
  doing: string,
  list: (page: Stripe.PaginationParams) => Promise<Stripe.Response<Stripe.ApiList<T>>>,
): AsyncGenerator<T[]> {
  let last: string | undefined;
  for (let count = 0; count < MAX_PAGES; count += 1) {
    const page = await demand(doing, list({ limit: PAGE_SIZE, starting_after: last }));
    yield page.data;
    last = page.data.at(-1)?.id;
    if (!page.has_more || last === undefined) return;
  }
  throw new ProviderFault('unknown', `Stripe had over ${MAX_PAGES} pages when asked to ${doing}.`);
}

/** Whether Stripe replayed an idempotency key's stored response, which may be stale. */
export function isReplay(answer: Stripe.Response<object> | Rejection): boolean {
  const { headers } = answer instanceof Rejection ? answer.error : answer.lastResponse;
  return headers?.['idempotent-replayed'] === 'true';
}

export function isStuck(error: unknown): boolean {
  return error instanceof ProviderFault && error.kind === 'stuck';
}

export function nullIfStuck(error: unknown): null {
  if (isStuck(error)) return null;
  throw error;
}

function rejectionOf(doing: string, error: unknown): Rejection {
  if (!(error instanceof Stripe.errors.StripeError)) throw unanswered('Stripe', doing, error);
  const { statusCode: status } = error;
  if (status === undefined) throw unanswered('Stripe', doing, error.detail);

  const rejection = new Rejection(doing, error);
  const isStuck =
    error instanceof Stripe.errors.StripeIdempotencyError || (status >= 500 && isReplay(rejection));
  if (isStuck) throw answeredWith('stuck', 'Stripe', doing, status);
  const kind =
    error instanceof Stripe.errors.StripeRateLimitError ? 'rate_limited' : faultKindOf(status);
  if (kind) throw answeredWith(kind, 'Stripe', doing, status);
  return rejection;
}
