import { z } from 'zod';
import { actorOf } from '../../../domain/staff/access.js';
import { refuse } from '../../../domain/refusal.js';
import { anyTokenHolder } from '../../../application/access.js';
import { bearerIn, NO_CONTENT, route } from '../../old-route.js';

export const signOutRoutes = [
  route(
    {
      method: 'delete',
      path: '/v1/tokens',
      summary: "Sign out, which ends this token alone. A tablet's token unpairs the tablet",
      access: anyTokenHolder,
      headers: z.object({ authorization: z.string().optional() }),
    },
    async ({ principal, headers }, { store, tokens }) => {
      const claims = await tokens.verify(bearerIn(headers.authorization ?? ''));
      const device = claims?.kind === 'device' && (await store.devices.get(claims.deviceId));
      if (device) await store.devices.revoke(device, actorOf(principal));
      else if (claims && 'session' in claims) await store.endedSessions.add(claims);
      else return refuse('conflict', "Only a person's sign-in or a tablet's pairing can be ended.");
      return NO_CONTENT;
    },
  ),
];
