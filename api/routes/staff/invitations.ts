import { z } from 'zod';
import { FIRST_ADMIN, mayAppoint } from '../../../domain/staff/access.js';
import { isRefused, refuse } from '../../../domain/refusal.js';
import { hashPassword } from '../../../platform/passwords.js';
import { mapPage } from '../../../platform/page.js';
import { EMAIL_IS_TAKEN } from '../../../store/staff/staff.js';
import { anyone, staffWith } from '../../../application/access.js';
import { invitationFor, invitationView, invite } from '../../../application/staff/invitations.js';
import { NO_CONTENT, ok, route, saved } from '../../old-route.js';
import {
  emailSchema,
  nameSchema,
  newPasswordSchema,
  nullable,
  pageOf,
  pageQuery,
} from '../../../schemas/fields.js';
import {
  invitationLinkSchema,
  invitationSchema,
  rights,
  signedInSchema,
} from '../../../schemas/staff.js';
import { BEYOND_RIGHTS, refuseGrant, signIn } from '../../../application/staff/staff.js';
import { overStaff } from './staff.js';

const path = '/v1/invitations';
const access = staffWith('manage_staff');
const token = z.string().max(1000).meta({ description: 'From the end of the link.' });
const makesLink = { method: 'post' as const, answer: invitationLinkSchema, statuses: [201] };

export const invitationRoutes = [
  route(
    {
      ...makesLink,
      path,
      summary: 'Make a link by which someone joins the staff, once, within a week',
      access,
      body: z.strictObject({ email: nullable(emailSchema), ...rights }),
    },
    async ({ body, ...caller }, context) => {
      const refused = await refuseGrant(context.store, caller.principal, body);
      if (refused) return refused;
      if (body.email && (await context.store.staff.accountOf(body.email))) return EMAIL_IS_TAKEN;
      return saved(await invite(context, caller, { ...body, staffId: null }), true);
    },
  ),

  route(
    {
      ...makesLink,
      path: `${path}/first-admin`,
      summary: 'Make the link that creates the first admin. It is refused once there is one',
      access: staffWith('create_locations'),
    },
    async (caller, context) => {
      if (await context.store.staff.hasAdmin())
        return refuse('conflict', 'There is an admin already.');
      const terms = { email: null, role: 'admin' as const, locations: [], staffId: null };
      return saved(await invite(context, caller, terms, FIRST_ADMIN), true);
    },
  ),

  route(
    {
      ...makesLink,
      path: '/v1/staff/{staff}/password-links',
      summary: 'Make a link by which someone chooses a new password, which ends their older tokens',
      access: overStaff,
    },
    async ({ staff: { id, email, role, locations }, ...caller }, context) =>
      saved(await invite(context, caller, { email, role, locations, staffId: id }), true),
  ),

  route(
    {
      method: 'get',
      path,
      summary: 'List the links that have not been used',
      access,
      query: pageQuery,
      answer: pageOf(invitationSchema),
    },
    async ({ principal, locations, query }, { store }) =>
      ok(
        mapPage(await store.staff.invitations.list(locations, query), (each) =>
          invitationView(principal, each),
        ),
      ),
  ),

  route(
    { method: 'delete', path: `${path}/{invitation}`, summary: 'Withdraw a link', access },
    async ({ principal, by, params }, { store }) => {
      const invitation = await store.staff.invitations.get(params.invitation);
      if (!invitation) return refuse('not_found', 'There is no such invitation.');
      if (!mayAppoint(principal, invitation)) return BEYOND_RIGHTS;
      await store.staff.invitations.withdraw(invitation, by);
      return NO_CONTENT;
    },
  ),

  route(
    {
      method: 'post',
      path: `${path}/read`,
      summary: 'Read what a link is for. It is a POST so that no log keeps the token',
      access: anyone,
      body: z.strictObject({ token }),
      answer: invitationSchema.pick({ email: true, role: true, staffId: true }),
    },
    async ({ body }, context) => {
      const found = await invitationFor(context, body.token);
      return isRefused(found)
        ? found
        : ok({ email: found.email, role: found.role, staffId: found.staffId });
    },
  ),

  route(
    {
      method: 'post',
      path: `${path}/accept`,
      isRepeatableByGuests: true,
      summary: 'Use a link, and sign in',
      access: anyone,
      body: z.strictObject({
        token,
        password: newPasswordSchema,
        name: nameSchema.optional(),
        email: emailSchema.optional(),
      }),
      answer: signedInSchema,
    },
    async ({ body }, context) => {
      const { store, tokens } = context;
      const invitation = await invitationFor(context, body.token);
      if (isRefused(invitation)) return invitation;
      const { id, role, locations, staffId, by } = invitation;
      const [email, name] = [invitation.email ?? body.email, body.name];
      const passwordHash = await hashPassword(body.password);

      const account = staffId
        ? await store.staff.setPassword(staffId, passwordHash, invitation)
        : email && name
          ? await store.staff.add({ email, name, role, locations, passwordHash }, by, id)
          : refuse(
              'invalid_request',
              'Give your name and e-mail address.',
              name ? 'email' : 'name',
            );
      return isRefused(account) ? account : ok(await signIn(tokens, account));
    },
  ),
];
