import { z } from 'zod';
import {
  addDevice,
  listDevices,
  pairDevice,
  revokeDevice,
} from '../../../application/staff/devices.js';
import { DEVICE_ROLES, type Device } from '../../../domain/staff/access.js';
import { iso, isoOrNull } from '../../../domain/time.js';
import { mapPage } from '../../../platform/page.js';
import { nameSchema, pageOf, pageQuery, timeSchema } from '../../../schemas/fields.js';
import { created, noContent, ok } from '../../replies.js';
import { route } from '../../route.js';
import { isOffline } from '../../../domain/staff/offline.js';

const path = '/v1/locations/{location}/devices';

const details = { name: nameSchema, role: z.enum(DEVICE_ROLES).default('kitchen') };
const deviceSchema = z.object({
  id: z.string(),
  ...details,
  pairedAt: timeSchema.nullable(),
  addedByName: z.string().optional().meta({ description: 'Who made the code that paired it.' }),
  seenAt: timeSchema.nullable(),
  isOffline: z.boolean().meta({
    description: 'A paired kitchen or counter screen that has been silent for half a minute.',
  }),
});

export const deviceRoutes = [
  route({
    method: 'get',
    path,
    summary: 'List the tablets',
    useCase: listDevices,
    query: pageQuery,
    answer: pageOf(deviceSchema),
    call: async ({ query }, run) => ok(mapPage(await run(query), view)),
  }),

  route({
    method: 'post',
    path,
    summary: 'Add a tablet, and get the code that pairs it',
    useCase: addDevice,
    body: z.strictObject(details),
    answer: deviceSchema.extend({ code: z.string(), expiresAt: timeSchema }),
    statuses: [201],
    call: async ({ body }, run) =>
      created(await run(body), ({ device, code, expiresAt }) => ({
        ...view(device),
        code,
        expiresAt: iso(expiresAt),
      })),
  }),

  route({
    method: 'delete',
    path: `${path}/{device}`,
    summary: 'Revoke a tablet',
    useCase: revokeDevice,
    call: async ({ params }, run) => noContent(await run(params.device)),
  }),

  route({
    method: 'post',
    path: '/v1/locations/{location}/pairings',
    summary: "Exchange a tablet's code, once, for its token",
    useCase: pairDevice,
    isRepeatableByGuests: true,
    body: z.strictObject({
      code: z.string().max(20),
      role: z.enum(DEVICE_ROLES).optional().meta({
        description: 'What this screen is. A code for another kind is refused, and stays good.',
      }),
    }),
    answer: deviceSchema.extend({ token: z.string() }),
    statuses: [201],
    call: async ({ body }, run) =>
      created(await run(body.code, body.role), ({ device, token }) => ({ ...view(device), token })),
  }),
];

function view({
  id,
  name,
  role,
  pairedAt,
  seenAt,
  addedByName,
}: Device & { addedByName?: string }): z.infer<typeof deviceSchema> {
  return {
    id,
    name,
    role,
    pairedAt: isoOrNull(pairedAt),
    addedByName,
    seenAt: isoOrNull(seenAt),
    isOffline: isOffline({ role, pairedAt, seenAt }, Date.now()),
  };
}

export type DeviceView = z.infer<typeof deviceSchema>;
