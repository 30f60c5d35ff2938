import { z } from 'zod';
import { DEVICE_ROLES, type Device } from '../../../domain/staff/access.js';
import { isRefused, refuse } from '../../../domain/refusal.js';
import { DAY, iso, isoOrNull, SECOND } from '../../../domain/time.js';
import { mapPage } from '../../../platform/page.js';
import { anyoneAtLocation, atLocation } from '../../../application/access.js';
import { NO_CONTENT, ok, route, saved } from '../../old-route.js';
import { nameSchema, pageOf, pageQuery, timeSchema } from '../../../schemas/fields.js';

const path = '/v1/locations/{location}/devices';
const access = atLocation('manage_staff');
/** A tablet on a wall is ended by revoking it, not by a date that falls on a Friday night. */
const TOKEN_LIFETIME = 3650 * DAY;
const OFFLINE_AFTER = 30 * SECOND;

const details = { name: nameSchema, role: z.enum(DEVICE_ROLES).default('kitchen') };
const deviceSchema = z.object({
  id: z.string(),
  ...details,
  pairedAt: timeSchema.nullable(),
  seenAt: timeSchema.nullable(),
  isOffline: z.boolean().meta({
    description: 'A paired kitchen or counter screen that has been silent for half a minute.',
  }),
});

export const deviceRoutes = [
  route(
    {
      method: 'get',
      path,
      summary: 'List the tablets',
      access,
      query: pageQuery,
      answer: pageOf(deviceSchema),
    },
    async ({ location, query }, { store }) =>
      ok(mapPage(await store.devices.list(location.id, query), view)),
  ),

  route(
    {
      method: 'post',
      path,
      summary: 'Add a tablet, and get the code that pairs it',
      access,
      body: z.strictObject(details),
      answer: deviceSchema.extend({ code: z.string(), expiresAt: timeSchema }),
      statuses: [201],
    },
    async ({ location, by, body }, { store }) => {
      const { device, code, expiresAt } = await store.devices.add(
        { ...body, locationId: location.id },
        by,
      );
      return saved({ ...view(device), code, expiresAt: iso(expiresAt) }, true);
    },
  ),

  route(
    { method: 'delete', path: `${path}/{device}`, summary: 'Revoke a tablet', access },
    async ({ location, by, params }, { store }) => {
      const device = await store.devices.get(params.device);
      if (device?.locationId !== location.id)
        return refuse('not_found', 'There is no such tablet.');
      await store.devices.revoke(device, by);
      return NO_CONTENT;
    },
  ),

  route(
    {
      method: 'post',
      path: '/v1/locations/{location}/pairings',
      summary: "Exchange a tablet's code, once, for its token",
      access: anyoneAtLocation,
      isRepeatableByGuests: true,
      body: z.strictObject({
        code: z.string().max(20),
        role: z.enum(DEVICE_ROLES).optional().meta({
          description: 'What this screen is. A code for another kind is refused, and stays good.',
        }),
      }),
      answer: deviceSchema.extend({ token: z.string() }),
      statuses: [201],
    },
    async ({ location, body, ip }, { store, tokens, limits }) => {
      const limited = await limits.pairing.take(`${location.id} ${ip}`);
      if (limited) return limited;
      const device = await store.devices.pair(location.id, body.code, body.role);
      if (isRefused(device)) return device;
      if (!device)
        return refuse(
          'invalid_request',
          'That code is wrong, used or more than ten minutes old.',
          'code',
        );
      const token = await tokens.sign(
        { kind: 'device', deviceId: device.id },
        Date.now() + TOKEN_LIFETIME,
      );
      return saved({ ...view(device), token }, true);
    },
  ),
];

function view({ id, name, role, pairedAt, seenAt }: Device): z.infer<typeof deviceSchema> {
  // A kiosk reads only the public menu, so nothing tells of it.
  const heardAt = role === 'kiosk' ? null : (seenAt ?? pairedAt);
  const isOffline = heardAt !== null && Date.now() - heardAt > OFFLINE_AFTER;
  return { id, name, role, pairedAt: isoOrNull(pairedAt), seenAt: isoOrNull(seenAt), isOffline };
}

export type DeviceView = z.infer<typeof deviceSchema>;
