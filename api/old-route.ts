import type { Context } from '../application/context.js';
import type { Access } from '../application/access.js';
import type { Refused } from '../domain/refusal.js';
import { route as newRoute, type Route, type RouteSpec, type Parsed } from './route.js';
import type { Reply } from './replies.js';
export type { Reply };
export type { Route } from './route.js';
export { bearerIn } from './route.js';
export function route<Path extends string, Granted, Query, Headers, Body, Answer = undefined>(
  {
    access,
    ...spec
  }: Omit<
    RouteSpec<'get' | 'put' | 'post' | 'delete', Path, Query, Headers, Body, Answer>,
    'useCase'
  > & { access: Access<Granted> },
  handle: (
    call: Granted & Parsed<Path, Query, Headers, Body> & { ip: string; guestIp: string | null },
    context: Context,
  ) => Promise<Reply<NoInfer<Answer>> | Refused>,
): Route {
  return newRoute({
    ...spec,
    useCase: {
      access,
      run: (caller, context, request: Parsed<Path, Query, Headers, Body>) =>
        handle({ ...caller, ...request }, context),
    },
    call: (request, run) => run(request),
  });
}
export const ok = <Answer>(body: Answer): Reply<Answer> => ({ status: 200, body });
export const saved = <Answer>(body: Answer, isNew: boolean): Reply<Answer> => ({
  status: isNew ? 201 : 200,
  body,
});
export const NO_CONTENT: Reply<undefined> = { status: 204 };
