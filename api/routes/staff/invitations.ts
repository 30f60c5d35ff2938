import { z } from 'zod';
import {
  acceptInvitation,
  inviteFirstAdmin,
  inviteStaff,
  listInvitations,
  makePasswordLink,
  readInvitation,
  withdrawInvitation,
} from '../../../application/staff/invitations.js';
import {
  emailSchema,
  nameSchema,
  newPasswordSchema,
  nullable,
  pageOf,
  organisationQuery,
} from '../../../schemas/fields.js';
import {
  invitationLinkSchema,
  invitationSchema,
  askedRights,
  signedInSchema,
} from '../../../schemas/staff.js';
import { created, noContent, ok } from '../../replies.js';
import { route } from '../../route.js';

const path = '/v1/invitations';
const token = z.string().max(1000).meta({ description: 'From the end of the link.' });
const makesLink = { method: 'post' as const, answer: invitationLinkSchema, statuses: [201] };

export const invitationRoutes = [
  route({
    ...makesLink,
    path,
    summary: 'Make a link by which someone joins the staff, once, within a week',
    useCase: inviteStaff,
    body: z.strictObject({ email: nullable(emailSchema), ...askedRights }),
    call: async ({ body }, run) => created(await run(body)),
  }),

  route({
    ...makesLink,
    path: `${path}/first-admin`,
    summary: 'Make the link that creates the first admin. It is refused once there is one',
    useCase: inviteFirstAdmin,
    call: async (_, run) => created(await run()),
  }),

  route({
    ...makesLink,
    path: '/v1/staff/{staff}/password-links',
    summary: 'Make a link by which someone chooses a new password, which ends their older tokens',
    useCase: makePasswordLink,
    call: async (_, run) => created(await run()),
  }),

  route({
    method: 'get',
    path,
    summary: 'List the links that have not been used',
    useCase: listInvitations,
    query: organisationQuery,
    answer: pageOf(invitationSchema),
    call: async ({ query }, run) => ok(await run(query)),
  }),

  route({
    method: 'delete',
    path: `${path}/{invitation}`,
    summary: 'Withdraw a link',
    useCase: withdrawInvitation,
    call: async ({ params }, run) => noContent(await run(params.invitation)),
  }),

  route({
    method: 'post',
    path: `${path}/read`,
    summary: 'Read what a link is for. It is a POST so that no log keeps the token',
    useCase: readInvitation,
    body: z.strictObject({ token }),
    answer: invitationSchema.pick({ email: true, role: true, staffId: true }),
    call: async ({ body }, run) =>
      ok(await run(body.token), ({ email, role, staffId }) => ({ email, role, staffId })),
  }),

  route({
    method: 'post',
    path: `${path}/accept`,
    isRepeatableByGuests: true,
    summary: 'Use a link, and sign in',
    useCase: acceptInvitation,
    body: z.strictObject({
      token,
      password: newPasswordSchema,
      name: nameSchema.optional(),
      email: emailSchema.optional(),
    }),
    answer: signedInSchema,
    call: async ({ body }, run) => ok(await run(body)),
  }),
];
