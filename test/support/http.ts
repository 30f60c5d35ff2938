import { Tokens } from '../../platform/tokens.js';

export interface Site {
  url: string;
  secret: string;
}

export const SHARED: Site = {
  url: `${process.env.TEST_URL}`,
  secret: `${process.env.TEST_SECRET}`,
};

export function tokenFor(role: string, locations: string[] = [], site = SHARED) {
  const claims = { kind: 'program' as const, name: `test-${role}`, role, locations };
  return new Tokens(site.secret).sign(claims, Date.now() + 3_600_000);
}

/** Calls the API with a token, or as a guest with none. A text body is sent as it is. */
export function client(token?: string, site = SHARED) {
  const call = async (method: string, path: string, body?: unknown, headers = {}) => {
    const response = await fetch(site.url + path, {
      method,
      headers: {
        'content-type': 'application/json',
        ...(token && { authorization: `Bearer ${token}` }),
        ...headers,
      },
      body: typeof body === 'string' || body instanceof Uint8Array ? body : JSON.stringify(body),
      signal: AbortSignal.timeout(30_000),
    });
    const bytes = Buffer.from(await response.arrayBuffer());
    const isJson = response.headers.get('content-type')?.includes('json') && bytes.length > 0;
    return {
      status: response.status,
      headers: response.headers,
      bytes,
      body: isJson ? JSON.parse(bytes.toString()) : bytes.toString(),
    };
  };
  return {
    call,
    get: (path: string, headers = {}) => call('GET', path, undefined, headers),
    put: (path: string, body: unknown) => call('PUT', path, body),
    post: (path: string, body?: unknown, headers = {}) => call('POST', path, body, headers),
    delete: (path: string) => call('DELETE', path),
  };
}

/** The body of an answer that must have gone well. */
export async function must(answer: ReturnType<ReturnType<typeof client>['call']>) {
  const { status, body } = await answer;
  if (status >= 300) throw new Error(`Answered ${status}: ${JSON.stringify(body)}`);
  return body;
}
