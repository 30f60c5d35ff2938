import { z } from 'zod';
import { SCOPES } from '../../../domain/staff/access.js';
import { iso } from '../../../domain/time.js';
import { mapPage } from '../../../platform/page.js';
import {
  createApiKey,
  listApiKeys,
  revokeApiKey,
  type CheckedKey,
} from '../../../application/integrations/api-keys.js';
import { created, noContent, ok } from '../../replies.js';
import { route } from '../../route.js';
import { nameSchema, pageOf, pageQuery, timeSchema } from '../../../schemas/fields.js';

const path = '/v1/locations/{location}/api-keys';

const details = { name: nameSchema, scopes: z.array(z.enum(SCOPES)).min(1).max(50) };
const keySchema = z.object({
  id: z.string(),
  ...details,
  active: z.boolean().meta({ description: 'False once it has expired or its maker has left.' }),
  staffId: z.string().nullable().meta({ description: 'Its maker, unless that was a program.' }),
  createdAt: timeSchema,
  expiresAt: timeSchema,
});

export const apiKeyRoutes = [
  route({
    method: 'get',
    path,
    summary: 'List the API keys',
    useCase: listApiKeys,
    query: pageQuery,
    answer: pageOf(keySchema),
    call: async ({ query }, run) => ok(mapPage(await run(query), view)),
  }),

  route({
    method: 'post',
    path,
    summary: 'Make an API key, and get its token, once',
    useCase: createApiKey,
    body: z.strictObject({ ...details, expiresAt: timeSchema.optional() }),
    answer: keySchema.extend({ token: z.string() }),
    statuses: [201],
    call: async ({ body }, run) =>
      created(await run(body), ({ key, token }) => ({ ...view(key), token })),
  }),

  route({
    method: 'delete',
    path: `${path}/{key}`,
    summary: 'Revoke an API key',
    useCase: revokeApiKey,
    call: async ({ params }, run) => noContent(await run(params.key)),
  }),
];

function view(key: CheckedKey): ApiKeyView {
  const { id, name, scopes, active, staffId, createdAt, expiresAt } = key;
  return {
    id,
    name,
    scopes,
    active,
    staffId,
    createdAt: iso(createdAt),
    expiresAt: iso(expiresAt),
  };
}

export type ApiKeyView = z.infer<typeof keySchema>;
