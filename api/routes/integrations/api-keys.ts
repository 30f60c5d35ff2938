import { z } from 'zod';
import { forbidden, may, SCOPES, staffIdOf, type ApiKey } from '../../../domain/staff/access.js';
import { refuse } from '../../../domain/refusal.js';
import { DAY, iso } from '../../../domain/time.js';
import { principalOfKey } from '../../../application/staff/principals.js';
import type { Store } from '../../../store/store.js';
import { atLocation } from '../../../application/access.js';
import { NO_CONTENT, ok, route, saved } from '../../old-route.js';
import { nameSchema, pageOf, pageQuery, timeSchema } from '../../../schemas/fields.js';

const path = '/v1/locations/{location}/api-keys';
const access = atLocation('manage_integrations');
const USUAL_LIFETIME = 3650 * DAY;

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
  route(
    {
      method: 'get',
      path,
      summary: 'List the API keys',
      access,
      query: pageQuery,
      answer: pageOf(keySchema),
    },
    async ({ location, query }, { store }) => {
      const { items, nextCursor } = await store.apiKeys.list(location.id, query);
      return ok({ items: await Promise.all(items.map((key) => view(store, key))), nextCursor });
    },
  ),

  route(
    {
      method: 'post',
      path,
      summary: 'Make an API key, and get its token, once',
      access,
      body: z.strictObject({ ...details, expiresAt: timeSchema.optional() }),
      answer: keySchema.extend({ token: z.string() }),
      statuses: [201],
    },
    async ({ location, principal, by, body }, { store, tokens }) => {
      const beyond = body.scopes.find((scope) => !may(principal, scope, location.id));
      if (beyond) return forbidden(beyond);
      const expiresAt = body.expiresAt ? Date.parse(body.expiresAt) : Date.now() + USUAL_LIFETIME;
      if (expiresAt <= Date.now())
        return refuse('invalid_request', 'expiresAt must be in the future.', 'expiresAt');

      const key = await store.apiKeys.add(
        {
          locationId: location.id,
          name: body.name,
          scopes: [...new Set(body.scopes)],
          staffId: staffIdOf(principal),
          expiresAt,
        },
        by,
      );
      const token = await tokens.sign({ kind: 'key', keyId: key.id }, expiresAt);
      return saved({ ...(await view(store, key)), token }, true);
    },
  ),

  route(
    { method: 'delete', path: `${path}/{key}`, summary: 'Revoke an API key', access },
    async ({ location, by, params }, { store }) => {
      const key = await store.apiKeys.get(params.key);
      if (key?.locationId !== location.id) return refuse('not_found', 'There is no such API key.');
      await store.apiKeys.revoke(key, by);
      return NO_CONTENT;
    },
  ),
];

async function view(store: Store, key: ApiKey): Promise<z.infer<typeof keySchema>> {
  const { id, name, scopes, staffId, createdAt, expiresAt } = key;
  const active = (await principalOfKey(store, key)) !== null;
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
