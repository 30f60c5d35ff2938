import { z } from 'zod';
import { mayAppoint, type Staff } from '../../../domain/staff/access.js';
import { isRefused, refuse } from '../../../domain/refusal.js';
import { checkPassword, hashPassword } from '../../../platform/passwords.js';
import { mapPage } from '../../../platform/page.js';
import { withoutPassword } from '../../../store/staff/staff.js';
import { anyone, staffWith, type Access, type Caller } from '../../../application/access.js';
import { NO_CONTENT, ok, route, saved } from '../../old-route.js';
import {
  emailSchema,
  nameSchema,
  newPasswordSchema,
  pageOf,
  pageQuery,
  passwordSchema,
} from '../../../schemas/fields.js';
import { meSchema, rights, signedInSchema, staffSchema } from '../../../schemas/staff.js';
import { asSeenBy, BEYOND_RIGHTS, refuseGrant, signIn } from '../../../application/staff/staff.js';

const path = '/v1/staff/{staff}';
const manager = staffWith('manage_staff');
const OWN_ADMIN = refuse(
  'conflict',
  'An admin cannot give up being one, so that there is always one left. Ask another admin.',
);

/** For someone who works nowhere but where the caller manages. */
export const overStaff: Access<Caller & { staff: Staff }> = {
  who: manager.who,
  async admit(visitor) {
    const granted = await manager.admit(visitor);
    if (isRefused(granted)) return granted;
    const staff = await visitor.store.staff.get(visitor.params.staff ?? '');
    if (!staff) return refuse('not_found', 'There is no such person on the staff.');
    return mayAppoint(granted.principal, staff) ? { ...granted, staff } : BEYOND_RIGHTS;
  },
};

export const staffRoutes = [
  route(
    {
      method: 'get',
      path: '/v1/me',
      summary: 'Read who holds this token',
      access: staffWith('read_location'),
      answer: meSchema,
    },
    async ({ principal }, { store }) => {
      if (principal.role === 'guest' || principal.role === 'integration')
        return refuse('forbidden', 'This takes the token of someone on the staff.');
      const { id, role, locations } = principal;
      return ok({ id, name: (await store.staff.get(id))?.name ?? null, role, locations });
    },
  ),

  route(
    {
      method: 'post',
      path: '/v1/tokens',
      summary: 'Sign in',
      access: anyone,
      body: z.strictObject({ email: emailSchema, password: passwordSchema }),
      answer: signedInSchema,
    },
    async ({ body, ip }, { store, tokens, limits }) => {
      const attempt = `${ip} ${body.email}`;
      const limited = await limits.signIn.take(attempt);
      if (limited) return limited;
      const account = await store.staff.accountOf(body.email);
      if (!(await checkPassword(body.password, account?.passwordHash)) || !account) {
        return refuse('unauthenticated', 'The e-mail address or the password is wrong.');
      }

      await limits.signIn.forget(attempt);
      return ok(await signIn(tokens, account));
    },
  ),

  route(
    {
      method: 'post',
      path: '/v1/staff',
      summary: 'Add someone to the staff',
      access: manager,
      body: z.strictObject({
        email: emailSchema,
        name: nameSchema,
        password: newPasswordSchema,
        ...rights,
      }),
      answer: staffSchema,
      statuses: [201],
    },
    async ({ principal, by, body: { password, ...person } }, { store }) => {
      const added =
        (await refuseGrant(store, principal, person)) ??
        (await store.staff.add({ ...person, passwordHash: await hashPassword(password) }, by));
      return isRefused(added) ? added : saved(asSeenBy(principal, withoutPassword(added)), true);
    },
  ),

  route(
    {
      method: 'get',
      path: '/v1/staff',
      summary: 'List the staff',
      access: manager,
      query: pageQuery,
      answer: pageOf(staffSchema),
    },
    async ({ principal, locations, query }, { store }) =>
      ok(mapPage(await store.staff.list(locations, query), (staff) => asSeenBy(principal, staff))),
  ),

  route(
    {
      method: 'get',
      path,
      summary: 'Read someone on the staff',
      access: overStaff,
      answer: staffSchema,
    },
    ({ principal, staff }) => Promise.resolve(ok(asSeenBy(principal, staff))),
  ),

  route(
    {
      method: 'put',
      path,
      summary: "Change someone's name, role or locations. It holds at once, for their sockets too",
      access: overStaff,
      body: z.object({ name: nameSchema, ...rights }),
      answer: staffSchema,
    },
    async ({ principal, by, staff, body }, { store }) => {
      if (by.id === staff.id && staff.role === 'admin' && body.role !== 'admin') return OWN_ADMIN;
      const refused = await refuseGrant(store, principal, body, staff.locations);
      if (refused) return refused;
      await store.staff.change(staff, { ...staff, ...body }, by);
      return ok(asSeenBy(principal, { ...staff, ...body }));
    },
  ),

  route(
    {
      method: 'delete',
      path,
      summary: 'Remove someone, which ends their tokens',
      access: overStaff,
    },
    async ({ by, staff }, { store }) => {
      if (by.id === staff.id && staff.role === 'admin') return OWN_ADMIN;
      await store.staff.remove(staff, by);
      return NO_CONTENT;
    },
  ),
];
