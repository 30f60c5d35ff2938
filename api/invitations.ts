import {
  FIRST_ADMIN,
  mayAppoint,
  staffIdOf,
  type Invitation,
  type Principal,
} from '../domain/access.js';
import type { Refused } from '../domain/refusal.js';
import { DAY, iso } from '../domain/time.js';
import { invitationPath } from '../providers/messages/links.js';
import { newId } from '../store/ids.js';
import { LINK_IS_SPENT } from '../store/invitations.js';
import type { Caller } from './access.js';
import type { Context } from './context.js';
import type { InvitationLink, InvitationView } from './schemas/staff.js';
import { asSeenBy } from './staff.js';

const LIFETIME = 7 * DAY;

export async function invite(
  { store, tokens }: Context,
  { principal, by }: Caller,
  terms: Pick<Invitation, 'email' | 'role' | 'locations' | 'staffId'>,
  id = newId(),
): Promise<InvitationLink> {
  const invitation = {
    ...terms,
    id,
    by,
    makerId: staffIdOf(principal),
    expiresAt: Date.now() + LIFETIME,
  };
  await store.staff.invitations.add(invitation);
  return {
    ...invitationView(principal, invitation),
    path: await invitationPath(tokens, invitation),
  };
}

export function invitationView(
  principal: Principal,
  { by, makerId, ...invitation }: Invitation,
): InvitationView {
  return { ...asSeenBy(principal, invitation), expiresAt: iso(invitation.expiresAt) };
}

/** A link is worth no more than its maker is now, so that nobody who leaves keeps a way in. */
export async function invitationFor(
  { store, tokens }: Context,
  token: string,
): Promise<Invitation | Refused> {
  const claims = await tokens.verify(token);
  const found =
    claims?.kind === 'invitation' && (await store.staff.invitations.get(claims.invitationId));
  if (!found || (found.id === FIRST_ADMIN && (await store.staff.hasAdmin()))) return LINK_IS_SPENT;
  if (found.makerId === null) return found;
  const maker = await store.staff.get(found.makerId);
  const granted = found.staffId === null ? found : await store.staff.get(found.staffId);
  return maker && granted && mayAppoint(maker, granted) ? found : LINK_IS_SPENT;
}
