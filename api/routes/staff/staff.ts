import { z } from 'zod';
import { signIn } from '../../../application/staff/sign-in.js';
import {
  addStaff,
  changeStaff,
  listStaff,
  readMe,
  readStaff,
  removeStaff,
} from '../../../application/staff/staff.js';
import {
  emailSchema,
  nameSchema,
  newPasswordSchema,
  pageOf,
  organisationQuery,
  passwordSchema,
} from '../../../schemas/fields.js';
import { meSchema, askedRights, signedInSchema, staffSchema } from '../../../schemas/staff.js';
import { created, noContent, ok } from '../../replies.js';
import { route } from '../../route.js';

const path = '/v1/staff/{staff}';

export const staffRoutes = [
  route({
    method: 'get',
    path: '/v1/me',
    summary: 'Read who holds this token',
    useCase: readMe,
    answer: meSchema,
    call: async (_, run) => ok(await run()),
  }),

  route({
    method: 'post',
    path: '/v1/tokens',
    summary: 'Sign in',
    useCase: signIn,
    body: z.strictObject({ email: emailSchema, password: passwordSchema }),
    answer: signedInSchema,
    call: async ({ body }, run) => ok(await run(body)),
  }),

  route({
    method: 'post',
    path: '/v1/staff',
    summary: 'Add someone to the staff',
    useCase: addStaff,
    body: z.strictObject({
      email: emailSchema,
      name: nameSchema,
      password: newPasswordSchema,
      ...askedRights,
    }),
    answer: staffSchema,
    statuses: [201],
    call: async ({ body }, run) => created(await run(body)),
  }),

  route({
    method: 'get',
    path: '/v1/staff',
    summary: 'List the staff',
    useCase: listStaff,
    query: organisationQuery,
    answer: pageOf(staffSchema),
    call: async ({ query }, run) => ok(await run(query)),
  }),

  route({
    method: 'get',
    path,
    summary: 'Read someone on the staff',
    useCase: readStaff,
    answer: staffSchema,
    call: async (_, run) => ok(await run()),
  }),

  route({
    method: 'put',
    path,
    summary: "Change someone's name, role or locations. It holds at once, for their sockets too",
    useCase: changeStaff,
    body: z.object({ name: nameSchema, ...askedRights }),
    answer: staffSchema,
    call: async ({ body }, run) => ok(await run(body)),
  }),

  route({
    method: 'delete',
    path,
    summary: 'Remove someone, which ends their tokens',
    useCase: removeStaff,
    call: async (_, run) => noContent(await run()),
  }),
];
