import type { Request } from 'express';
import type { StaffRole } from '../../domain/staff/access.js';
import { DAY } from '../../domain/time.js';
import type { Context } from '../../application/context.js';
import { isFromThisMachine } from '../operations.js';

/** The host name is checked as well as the address, to stop DNS rebinding. */
const LOCAL_NAMES = ['127.0.0.1', 'localhost', '[::1]'];

/** A token that needs no password: only in a demo, from this machine, and for the demo location. */
export async function demoTokenFor(
  { site, tokens }: Context,
  request: Request,
  locationId: string | undefined,
  role: StaffRole,
): Promise<string | undefined> {
  if (
    locationId === undefined ||
    locationId !== site.demoLocation ||
    !isFromThisMachine(request) ||
    !LOCAL_NAMES.includes(request.hostname)
  )
    return undefined;
  return tokens.sign(
    { kind: 'program', name: `demo-${role}`, role, locations: [locationId] },
    Date.now() + DAY,
  );
}
