import { z } from 'zod';
import { mayAppoint, STAFF_ROLES } from '../../domain/access.js';
import { isRefused, refuse } from '../../domain/refusal.js';
import { DAY, iso } from '../../domain/time.js';
import { checkPassword, hashPassword } from '../../platform/passwords.js';
import { anyone, staffWith } from '../access.js';
import { NO_CONTENT, ok, route, saved } from '../route.js';
import {
  emailSchema,
  idSchema,
  nameSchema,
  newPasswordSchema,
  pageOf,
  pageQuery,
  passwordSchema,
  timeSchema,
} from '../schemas/fields.js';

const TOKEN_LIFETIME = 7 * DAY;
const BEYOND_RIGHTS = refuse(
  'forbidden',
  'A manager can add and remove staff only at their own locations, and no admins.',
);

const details = {
  email: emailSchema,
  name: nameSchema,
  role: z.enum(STAFF_ROLES),
  locations: z.array(idSchema).max(1000).default([]),
};
const staffSchema = z.object({ id: z.string(), ...details }).meta({ id: 'Staff' });

const meSchema = z.object({
  id: z.string(),
  name: z.string().nullable().meta({ description: 'Null for a tablet or a program.' }),
  role: z.enum(STAFF_ROLES),
  locations: z.array(z.string()),
});
export type Me = z.infer<typeof meSchema>;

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
      answer: z.object({ token: z.string(), expiresAt: timeSchema }),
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
      const expiresAt = Date.now() + TOKEN_LIFETIME;
      return ok({
        token: await tokens.sign({ kind: 'staff', staffId: account.id }, expiresAt),
        expiresAt: iso(expiresAt),
      });
    },
  ),

  route(
    {
      method: 'post',
      path: '/v1/staff',
      summary: 'Add someone to the staff',
      access: staffWith('manage_staff'),
      body: z.strictObject({ ...details, password: newPasswordSchema }),
      answer: staffSchema,
      statuses: [201],
    },
    async ({ principal, by, body: { password, ...person } }, { store }) => {
      if (person.role !== 'admin' && person.locations.length === 0) {
        return refuse(
          'invalid_request',
          'Name at least one location that they work at.',
          'locations',
        );
      }
      if (!mayAppoint(principal, person)) return BEYOND_RIGHTS;
      for (const [index, id] of person.locations.entries()) {
        if (await store.locations.get(id)) continue;
        return refuse('invalid_request', `There is no location "${id}".`, `locations.${index}`);
      }
      const staff = await store.staff.add(
        { ...person, passwordHash: await hashPassword(password) },
        by,
      );
      return isRefused(staff) ? staff : saved(staff, true);
    },
  ),

  route(
    {
      method: 'get',
      path: '/v1/staff',
      summary: 'List the staff',
      access: staffWith('manage_staff'),
      query: pageQuery,
      answer: pageOf(staffSchema),
    },
    async ({ locations, query }, { store }) => ok(await store.staff.list(locations, query)),
  ),

  route(
    {
      method: 'delete',
      path: '/v1/staff/{staff}',
      summary: 'Remove someone, which ends their tokens',
      access: staffWith('manage_staff'),
    },
    async ({ principal, by, params }, { store }) => {
      const staff = await store.staff.get(params.staff);
      if (!staff) return refuse('not_found', 'There is no such person on the staff.');
      if (!mayAppoint(principal, staff)) return BEYOND_RIGHTS;
      await store.staff.remove(staff, by);
      return NO_CONTENT;
    },
  ),
];
