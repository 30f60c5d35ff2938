import { z } from 'zod';
import { signOut } from '../../../application/staff/sign-in.js';
import { noContent } from '../../replies.js';
import { bearerIn, route } from '../../route.js';

export const signOutRoutes = [
  route({
    method: 'delete',
    path: '/v1/tokens',
    summary: "Sign out, which ends this token alone. A tablet's token unpairs the tablet",
    useCase: signOut,
    headers: z.object({ authorization: z.string().optional() }),
    call: async ({ headers }, run) => noContent(await run(bearerIn(headers.authorization ?? ''))),
  }),
];
