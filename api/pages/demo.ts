import type { Request } from 'express';
import { canteenOf } from '../../domain/locations/location.js';
import type { StaffRole } from '../../domain/staff/access.js';
import { DAY } from '../../domain/time.js';
import type { Context } from '../../application/context.js';
import { isFromThisMachine } from '../operations.js';

/** The host name is checked as well as the address, to stop DNS rebinding. */
const LOCAL_NAMES = ['127.0.0.1', 'localhost', '[::1]'];

/** A token that needs no password: only in a demo, from this machine, and for the demo's locations. */
export async function demoTokenFor(
  { site, tokens }: Context,
  request: Request,
  locationId: string | undefined,
  role: StaffRole,
): Promise<string | undefined> {
  const demos =
    site.demoLocation === undefined ? [] : [site.demoLocation, canteenOf(site.demoLocation)];
  if (
    locationId === undefined ||
    !demos.includes(locationId) ||
    !isFromThisMachine(request) ||
    !LOCAL_NAMES.includes(request.hostname)
  )
    return undefined;
  // Only the office switches between them.
  const locations = role === 'manager' ? demos : [locationId];
  return tokens.sign({ kind: 'program', name: `demo-${role}`, role, locations }, Date.now() + DAY);
}
