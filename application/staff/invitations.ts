import {
  FIRST_ADMIN,
  mayAppoint,
  staffIdOf,
  type Invitation,
  type Principal,
} from '../../domain/staff/access.js';
import { invitationMessage } from '../../domain/notifications/staff.js';
import type { Refused } from '../../domain/refusal.js';
import { DAY, iso, SECOND } from '../../domain/time.js';
import { isUnanswered, withinMs } from '../../platform/temporal.js';
import { invitationPath } from '../../providers/notifications/links.js';
import { newId } from '../../store/mongo/ids.js';
import { LINK_IS_SPENT } from '../../store/staff/invitations.js';
import { NOTIFICATION_WORKFLOW, TASK_QUEUE } from '../../workflows/contract.js';
import type { Caller } from '../access.js';
import type { Context } from '../context.js';
import type { InvitationLink, InvitationView } from '../../schemas/staff.js';
import { asSeenBy } from './staff.js';

const LIFETIME = 7 * DAY;

export async function invite(
  context: Context,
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
  await context.store.staff.invitations.add(invitation);
  await mail(context, invitation);
  return {
    ...invitationView(principal, invitation),
    path: await invitationPath(context.tokens, invitation),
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

/** In the name of their first location. Whoever invites has the link too, so this may fail. */
async function mail({ store, channels, temporal }: Context, invitation: Invitation): Promise<void> {
  const {
    id: invitationId,
    email,
    locations: [locationId],
  } = invitation;
  const location =
    channels.mailer && email && locationId && (await store.locations.get(locationId));
  if (!location) return;
  const id = `invitation-${invitationId}`;
  await store.notifications.record({
    ...invitationMessage(invitation, location),
    id,
    locationId: location.id,
    orderId: null,
    about: { invitationId },
    to: { invitationId },
    channel: 'email',
    language: 'en',
    status: 'pending',
    reason: null,
    createdAt: Date.now(),
  });
  try {
    await withinMs(temporal, 5 * SECOND, () =>
      temporal.workflow.start(NOTIFICATION_WORKFLOW, {
        workflowId: id,
        taskQueue: TASK_QUEUE,
        args: [[id]],
      }),
    );
  } catch (error) {
    if (!isUnanswered(error)) throw error;
    await store.notifications.move(id, {
      status: 'unconfirmed',
      reason: 'Temporal did not answer.',
    });
  }
}
