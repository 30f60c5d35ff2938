import { STATUS_CODES } from 'node:http';
import { z } from 'zod';
import {
  createDocument,
  type ZodOpenApiContentObject,
  type ZodOpenApiOperationObject,
  type ZodOpenApiPathsObject,
} from 'zod-openapi';
import { problemSchema } from './problems.js';
import type { RouteSpec } from './route.js';
import { idSchema } from '../schemas/fields.js';

const ifRevision = z.object({
  'if-revision': z.string().optional().meta({
    description: 'The `Revision` that its GET gave, or `none`. Any other is `changed_meanwhile`.',
  }),
});

export function describeApi(specs: RouteSpec[]): object {
  const paths: ZodOpenApiPathsObject = {};
  for (const spec of specs)
    paths[spec.path] = { ...paths[spec.path], [spec.method]: operationOf(spec) };

  return createDocument({
    openapi: '3.1.0',
    info: {
      title: 'Hotpass',
      version: '1',
      description:
        "Money is an integer in the currency's minor unit. Live changes come over the WebSocket at /v1/live.",
    },
    paths,
    components: { securitySchemes: { token: { type: 'http', scheme: 'bearer' } } },
  });
}

function operationOf(spec: RouteSpec): ZodOpenApiOperationObject {
  const {
    useCase: {
      access: { who },
    },
    answer,
    body,
    upload,
    download,
    statuses = [(answer ?? download) ? 200 : 204],
  } = spec;
  const params = spec.path.match(/(?<=\{)\w+/g) ?? [];
  const success = statuses.map((status): [number, object] => [
    status,
    {
      description: STATUS_CODES[status],
      ...(spec.hasRevision &&
        spec.method === 'get' && { headers: z.object({ Revision: z.string() }) }),
      ...(answer && { content: { 'application/json': { schema: answer } } }),
      ...(download && { content: fileOf(download) }),
    },
  ]);
  return {
    tags: spec.topic ? [spec.topic] : [],
    summary: spec.summary,
    description: who === null ? 'Needs no token.' : `For: ${who}.`,
    security: who === null ? [{}, { token: [] }] : [{ token: [] }],
    requestParams: {
      path: z.object(Object.fromEntries(params.map((name) => [name, idSchema]))),
      ...(spec.query && { query: spec.query }),
      ...(spec.hasRevision && spec.method === 'put' && { header: ifRevision }),
      ...(spec.headers && { header: spec.headers }),
    },
    requestBody: body && {
      required: !body.safeParse({}).success,
      content: { 'application/json': { schema: body } },
    },
    ...(upload && { requestBody: { required: true, content: fileOf(upload) } }),
    responses: {
      ...Object.fromEntries(success),
      default: {
        description: 'A problem',
        content: { 'application/problem+json': { schema: problemSchema } },
      },
    },
  };
}

function fileOf(mediaTypes: string[]): ZodOpenApiContentObject {
  return Object.fromEntries(mediaTypes.map((type) => [type, {}]));
}
