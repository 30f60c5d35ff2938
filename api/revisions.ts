import { createHash } from 'node:crypto';
import { z } from 'zod';
import { oneAtATime } from '../application/concurrent-requests.js';
import { isRefused, refuse } from '../domain/refusal.js';
import type { Route } from './route.js';

const NONE = 'none';
const CHANGED = refuse(
  'changed_meanwhile',
  'Someone else has changed this since you opened it. Look at their version before you save yours.',
);

/**
 * Optimistic locking for every path with both a `GET` and a `PUT`. Responses carry a `Revision`
 * header, and a `PUT` whose `If-Revision` is stale is refused. Unlike an ETag, a revision covers
 * only the fields that the `PUT` sets, so a sale does not conflict with renaming an ingredient.
 */
export function withRevisions(routes: Route[]): Route[] {
  const at = (method: string, { spec: { path } }: Route): Route | undefined =>
    routes.find(({ spec }) => spec.method === method && spec.path === path);

  return routes.map((route) => {
    const [get, put] = [at('get', route), at('put', route)];
    if (!get || !put || (route !== get && route !== put)) return route;
    const reading = read(get, put);
    return route === get ? reading : write(reading, put);
  });
}

function read(get: Route, { spec: { body: settable, changing = [] } }: Route): Route {
  const fields = settable instanceof z.ZodObject ? Object.keys(settable.shape) : null;
  return {
    spec: { ...get.spec, hasRevision: true },
    async answer(...call) {
      const reply = await get.answer(...call);
      if (isRefused(reply)) return reply;
      const values = Object.entries(reply.body ?? {}).filter(
        ([field]) => !changing.includes(field) && (fields?.includes(field) ?? true),
      );
      const hash = createHash('sha256').update(JSON.stringify(values)).digest('base64url');
      return { ...reply, headers: { ...reply.headers, Revision: hash.slice(0, 22) } };
    },
  };
}

function write(get: Route, put: Route): Route {
  return {
    spec: { ...put.spec, hasRevision: true },
    async answer(...call) {
      const [context, request] = call;
      const expected = request.get('if-revision');
      if (expected === undefined) return put.answer(...call);

      const refuseIfChanged = async (): Promise<typeof CHANGED | null> => {
        const present = await get.answer(...call);
        if (!isRefused(present)) return present.headers?.Revision === expected ? null : CHANGED;
        if (present.refusal.code !== 'not_found') return present;
        return expected === NONE ? null : CHANGED;
      };
      const save = async (): ReturnType<Route['answer']> => {
        const reply = (await refuseIfChanged()) ?? (await put.answer(...call));
        if (isRefused(reply)) return reply;
        const saved = await get.answer(...call);
        return isRefused(saved) ? reply : { ...reply, headers: saved.headers };
      };
      // Check once before locking, so that a caller without access never takes the lock.
      return (
        (await refuseIfChanged()) ?? (await oneAtATime(context, request.path, save)) ?? CHANGED
      );
    },
  };
}
