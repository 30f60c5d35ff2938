// Finds the route that a call's path leads to, so that the call takes its types from that route.
// A path must keep its literal type for this: write it in the call, or end it with `as const`.
import type { Contract } from '../../../api/routes/index.js';

export type Method = Uppercase<Contract['method']>;

/** `Path` if a route serves it. Otherwise a sentence, which the compiler shows in its error. */
export type Served<M extends Method, Path extends string> = Path extends unknown
  ? [RouteAt<M, Path>] extends [never]
    ? `There is no route for ${M} ${Path}`
    : Path
  : never;

export type AnswerOf<M extends Method, Path extends string> = RouteAt<M, Path>['answer'];

/** A route with no JSON body can only be sent a file. */
export type BodyOf<M extends Method, Path extends string> = FileIfNone<RouteAt<M, Path>['body']>;
type FileIfNone<Body> = Body extends undefined ? Blob | undefined : Body & object;

export type ItemOf<Path extends string> =
  AnswerOf<'GET', Path> extends { items: (infer Item)[]; nextCursor: string | null }
    ? Item
    : unknown;

/** The route that serves a call, or `never`. Segments are compared, as `${string}` spans slashes. */
type RouteAt<M extends Method, Path extends string> = Matching<
  Extract<Contract, { method: Lowercase<M> }>,
  Segments<Absolute<WithoutQuery<Path>>>
>;

type Matching<Route, Given> = Route extends Contract
  ? Given extends AnyIds<Segments<Route['path']>>
    ? Route
    : never
  : never;

type WithoutQuery<Path extends string> = Path extends `${infer Start}?${string}` ? Start : Path;

/** In the office, a path with no leading slash is under the location. */
type Absolute<Path extends string> = Path extends `/${string}`
  ? `/v1${Path}`
  : `/v1/locations/id${Path extends '' ? '' : `/${Path}`}`;

/** `'orders/{order}'` gives `['orders', '{order}']`. */
type Segments<Path> = Path extends `${infer First}/${infer Rest}`
  ? [First, ...Segments<Rest>]
  : [Path];

/** `['orders', '{order}']` gives `['orders', string]`. */
type AnyIds<Parts> = { [At in keyof Parts]: Parts[At] extends `{${string}}` ? string : Parts[At] };

/** The office's paths that take a `PUT`, such as `suppliers/${string}`. It is looser than `Served`. */
export type PutPath = InOffice<Extract<Contract, { method: 'put' }>['path']>;

type InOffice<Path> = Path extends `/v1/locations/{location}${infer Rest}`
  ? WithAnyIds<Rest extends `/${infer Under}` ? Under : ''>
  : WithAnyIds<Path extends `/v1${infer Rest}` ? Rest : never>;

type WithAnyIds<Path extends string> = Path extends `${infer Start}{${string}}${infer Rest}`
  ? `${Start}${string}${WithAnyIds<Rest>}`
  : Path;
