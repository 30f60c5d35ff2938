import { refuse } from '../../domain/refusal.js';
import { forbidden, may, staffIdOf, type ApiKey } from '../../domain/staff/access.js';
import { DAY } from '../../domain/time.js';
import type { PageRequest } from '../../platform/page.js';
import type { Store } from '../../store/store.js';
import { atLocation } from '../access.js';
import { principalOfKey } from '../staff/principals.js';
import { useCase } from '../use-case.js';

export type CheckedKey = ApiKey & { active: boolean };
type KeyRequest = Pick<ApiKey, 'name' | 'scopes'> & { expiresAt?: string };

const access = atLocation('manage_integrations');
const USUAL_LIFETIME = 3650 * DAY;

export const listApiKeys = useCase(access, async ({ location }, { store }, page: PageRequest) => {
  const { items, nextCursor } = await store.apiKeys.list(location.id, page);
  return { items: await Promise.all(items.map((key) => checked(store, key))), nextCursor };
});

export const createApiKey = useCase(
  access,
  async ({ location, principal, by }, { store, tokens }, asked: KeyRequest) => {
    const beyond = asked.scopes.find((scope) => !may(principal, scope, location.id));
    if (beyond) return forbidden(beyond);
    const expiresAt = asked.expiresAt ? Date.parse(asked.expiresAt) : Date.now() + USUAL_LIFETIME;
    if (expiresAt <= Date.now())
      return refuse('invalid_request', 'expiresAt must be in the future.', 'expiresAt');

    const key = await store.apiKeys.add(
      {
        locationId: location.id,
        name: asked.name,
        scopes: [...new Set(asked.scopes)],
        staffId: staffIdOf(principal),
        expiresAt,
      },
      by,
    );
    const token = await tokens.sign({ kind: 'key', keyId: key.id }, expiresAt);
    return { key: await checked(store, key), token };
  },
);

export const revokeApiKey = useCase(access, async ({ location, by }, { store }, id: string) => {
  const key = await store.apiKeys.get(id);
  if (key?.locationId !== location.id) return refuse('not_found', 'There is no such API key.');
  await store.apiKeys.revoke(key, by);
  return null;
});

async function checked(store: Store, key: ApiKey): Promise<CheckedKey> {
  return { ...key, active: (await principalOfKey(store, key)) !== null };
}
