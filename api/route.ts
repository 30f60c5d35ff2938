import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { Request, Response } from 'express';
import { z } from 'zod';
import { INVALID_TOKEN, type Principal } from '../domain/staff/access.js';
import type { Translate } from '../domain/language/phrase.js';
import { isRefused, refuse, type Refused } from '../domain/refusal.js';
import { validate } from '../platform/validate.js';
import { principalOfToken } from '../application/staff/principals.js';
import type { Access } from '../application/access.js';
import { readFile, readJson, readSigned } from './body.js';
import type { Context } from '../application/context.js';
import { translatorOf } from '../application/language.js';
import { sendRefusal } from './problems.js';
import { anyIdSchema, idSchema } from '../schemas/fields.js';
import type { Slot } from './shedding.js';
import { admit } from '../application/admit.js';
import type { Origin, UseCase } from '../application/use-case.js';
import type { Reply } from './replies.js';
import { MINUTE } from '../domain/time.js';

const STALLED_AFTER_MS = 2 * MINUTE;

export type HttpMethod = 'get' | 'put' | 'post' | 'delete';

type ParamsOf<Path extends string> = Path extends `${string}{${infer Name}}${infer Rest}`
  ? Record<Name, string> & ParamsOf<Rest>
  : unknown;

/** A route is declared once. Its checks, its types and its OpenAPI entry all follow from this. */
export interface RouteSpec<
  Method extends HttpMethod = HttpMethod,
  Path extends string = string,
  Query = unknown,
  Headers = unknown,
  Body = unknown,
  Answer = unknown,
  Sent = unknown,
> {
  method: Method;
  path: Path;
  summary: string;
  /** For the reference, which says who may call it. */
  useCase: { access: Pick<Access<unknown>, 'who'> };
  query?: z.ZodType<Query, Record<string, unknown>>;
  /** By their names in lower case. */
  headers?: z.ZodType<Headers, Record<string, unknown>>;
  body?: z.ZodType<Body, Sent>;
  /** In place of a JSON body: the media types of a file, which `call` reads with `file()`. */
  upload?: string[];
  answer?: z.ZodType<Answer>;
  /** In place of a JSON answer: the media types of a file. */
  download?: string[];
  /** What it answers with when all goes well. By default 200, or 204 with no `answer`. */
  statuses?: number[];
  /** Fields of a `PUT` that Hotpass changes by itself, and that so make no new revision. */
  changing?: string[];
  /** The most concurrent requests per API process (default 500). Any more get a 503. */
  atOnce?: number;
  /** Honours `Idempotency-Key` for anyone, not only staff. For one-time actions such as links. */
  isRepeatableByGuests?: boolean;
  /** Its answers are not kept for a repeat, because a 200 from it may still be undecided. */
  isNeverStored?: boolean;
  /** Its caller is a device whose `Authorization` is no token, and which the use case checks. */
  hasOwnAuthentication?: boolean;
  /** Its heading in the reference. Set by the list of routes. */
  topic?: string;
  /** Set by `withRevisions`. */
  hasRevision?: boolean;
}

/** A request that has passed its route's schemas. */
export interface Parsed<Path extends string, Query, Headers, Body> {
  params: ParamsOf<Path>;
  query: Query;
  headers: Headers;
  body: Body;
  t: Translate;
  file: () => Promise<Buffer>;
  signedBody: () => Promise<Buffer>;
  /** In place of `file`, for one that is too large to hold in memory. */
  stream: Readable;
}

/** `Sent` is the body as a caller writes it, before the schema fills in defaults. */
export interface Route<
  Method extends HttpMethod = HttpMethod,
  Path extends string = string,
  Sent = unknown,
  Answer = unknown,
> {
  spec: RouteSpec;
  /** Never set. It carries the types that the screens' calls are checked against. */
  contract?: { method: Method; path: Path; body: Sent; answer: Answer };
  answer(
    context: Context,
    request: Request,
    response: Response,
    slot: Slot,
  ): Promise<Reply<unknown> | Refused>;
}

/** `call` has the request and its one use case, and nothing else: a route only parses, calls and shapes. */
export function route<
  Method extends HttpMethod,
  Path extends string,
  Granted,
  Input extends unknown[],
  Output,
  Query,
  Headers,
  Body,
  Answer = undefined,
  Sent = undefined,
>(
  spec: Omit<RouteSpec<Method, Path, Query, Headers, Body, Answer, Sent>, 'useCase'> & {
    useCase: UseCase<Granted, Input, Output>;
    call: (
      request: Parsed<Path, Query, Headers, Body>,
      run: (...input: Input) => Promise<Output>,
    ) => Promise<Reply<NoInfer<Answer>> | Refused>;
  },
): Route<Method, Path, Sent, Answer> {
  const paramsSchema = z.record(z.string(), spec.method === 'put' ? idSchema : anyIdSchema);

  async function answer(
    context: Context,
    request: Request,
    response: Response,
    slot: Slot,
  ): Promise<Reply<Answer> | Refused> {
    const principal = spec.hasOwnAuthentication ? null : await authenticate(context, request);
    if (isRefused(principal)) return principal;
    const params = validate(paramsSchema, { ...request.params }, 'path');
    if (isRefused(params)) {
      return spec.method === 'put' ? params : refuse('not_found', 'Nothing can have such an id.');
    }
    const origin = originOf(request, principal);
    const admitted = await admit(spec.useCase, context, {
      principal,
      params: params.value,
      isReading: spec.method === 'get',
      ip: origin.ip,
    });
    if (isRefused(admitted)) return admitted;
    const crowded = slot.countFor(admitted.organisation);
    if (crowded) return crowded;

    const query = check(spec.query, request.query, 'query');
    if (isRefused(query)) return query;
    const headers = check(spec.headers, request.headers, 'headers');
    if (isRefused(headers)) return headers;
    const sent = spec.body ? await slot.aside(readJson(request, response)) : { value: undefined };
    if (isRefused(sent)) return sent;
    const body = check(spec.body, sent.value ?? {}, 'body');
    if (isRefused(body)) return body;

    const caller = { ...admitted.granted, ...origin };
    const parsed = {
      t: origin.t,
      params: params.value as ParamsOf<Path>,
      query: query.value,
      headers: headers.value,
      body: body.value,
      file: () => readFile(request, response),
      signedBody: () => readSigned(request, response),
      stream: request,
    };
    return spec.call(parsed, (...input) => spec.useCase.run(caller, context, ...input));
  }

  return { spec, answer };
}

function originOf(request: Request, principal: Principal | null): Origin {
  const ip = request.ip ?? '';
  const guestIp = principal && principal.role !== 'guest' ? null : ip;
  return { ip, guestIp, t: translatorOf(request), approvalPin: request.get('approval-pin') };
}

export async function sendReply(
  response: Response,
  reply: Reply<unknown> | Refused,
): Promise<void> {
  if (isRefused(reply)) {
    sendRefusal(response, reply.refusal);
    return;
  }
  response.status(reply.status).set({ 'Cache-Control': 'no-store', ...reply.headers });
  if (!reply.bytes) response.json(reply.body);
  else if (reply.bytes instanceof Uint8Array) response.send(Buffer.from(reply.bytes));
  else await stream(reply.bytes, response);
}

/** A fault on the way breaks the connection, so that half a file cannot pass for a whole one. */
async function stream(
  content: AsyncIterable<Uint8Array | string>,
  response: Response,
): Promise<void> {
  response.setTimeout(STALLED_AFTER_MS, () => response.destroy());
  try {
    await pipeline(content, response);
  } catch (error) {
    const hasReaderLeft =
      error instanceof Error && 'code' in error && error.code === 'ERR_STREAM_PREMATURE_CLOSE';
    if (!hasReaderLeft) throw error;
  }
}

/** A bad token is refused even on public routes, so that a till never silently acts as a guest. */
export async function authenticate(
  context: Context,
  request: Request,
): Promise<Principal | null | Refused> {
  const header = request.get('authorization');
  if (header === undefined) return null;
  return (await principalOfToken(context, bearerIn(header))) ?? INVALID_TOKEN;
}

export function bearerIn(authorization: string): string {
  return /^Bearer +(\S+)$/i.exec(authorization)?.[1] ?? '';
}

function check<T>(
  schema: z.ZodType<T> | undefined,
  input: unknown,
  name: string,
): { value: T } | Refused {
  return schema ? validate(schema, input, name) : { value: undefined as T };
}
