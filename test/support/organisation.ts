import { randomUUID } from 'node:crypto';
import { client, must, SHARED, tokenFor } from './http.js';
import { restaurant } from './restaurant.js';
import { eventually } from './wait.js';

export const PASSWORD = 'a long password';

/** An organisation of its own for one test, with an owner who is signed in. */
export async function organisation({ site = SHARED, ownerName = 'An owner', ...settings } = {}) {
  const id = `org-${randomUUID()}`;
  const path = `/v1/organisations/${id}`;
  const admin = client(await tokenFor('admin', [], site), site);
  await must(admin.put(path, { name: 'A chain', ...settings }));

  async function hire(role, locations = [], name = `A ${role}`) {
    const login = { email: `${randomUUID()}@example.com`, password: PASSWORD };
    const staff = await must(
      admin.post('/v1/staff', { ...login, name, role, locations, organisation: id }),
    );
    const { token } = await must(client(undefined, site).post('/v1/tokens', login));
    return { ...client(token, site), ...login, id: staff.id, token };
  }
  const owner = await hire('owner', [], ownerName);

  return {
    id,
    path,
    admin,
    owner,
    hire,
    restaurant: (more = {}) => restaurant({ site, organisation: id, ...more }),
    /** Waits until no location is still to get the master menu, and gives each by its id. */
    followed: () =>
      eventually(async () => {
        const { items } = await must(owner.get(`${path}/menu/followers?limit=200`));
        expect(items.filter(({ status }) => status === 'waiting')).toEqual([]);
        return Object.fromEntries(items.map((each) => [each.id, each]));
      }),
  };
}

/** The `data` and `errors` of a GraphQL operation. */
export async function graphql(api, query, variables?) {
  const { status, body } = await api.post('/v1/graphql', { query, variables });
  return { status, ...body, codes: body.errors?.map(({ extensions }) => extensions.code) ?? [] };
}
