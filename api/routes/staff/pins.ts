import { z } from 'zod';
import { setPin, signInByPin } from '../../../application/staff/pins.js';
import { askedRights, pinSchema, signedInSchema } from '../../../schemas/staff.js';
import { created, noContent } from '../../replies.js';
import { route } from '../../route.js';

const body = z.strictObject({ pin: pinSchema });

export const pinRoutes = [
  route({
    method: 'put',
    path: '/v1/staff/{staff}/pin',
    summary: "Set someone's PIN, which ends the tokens of their last one",
    useCase: setPin,
    body,
    call: async (request, run) => noContent(await run(request.body.pin)),
  }),

  route({
    method: 'post',
    path: '/v1/locations/{location}/pin-tokens',
    summary: 'At a paired screen, exchange a PIN for a token that acts as that person there',
    useCase: signInByPin,
    body,
    answer: signedInSchema.extend({ name: z.string(), role: askedRights.role }),
    statuses: [201],
    call: async (request, run) => created(await run(request.body.pin)),
  }),
];
