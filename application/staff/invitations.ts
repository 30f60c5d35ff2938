import { invitationMessage } from '../../domain/notifications/staff.js';
import { isRefused, refuse, type Refused } from '../../domain/refusal.js';
import {
  FIRST_ADMIN,
  mayAppoint,
  staffIdOf,
  type Invitation,
  type Principal,
  type Rights,
} from '../../domain/staff/access.js';
import { DAY, iso, SECOND } from '../../domain/time.js';
import { mapPage } from '../../platform/page.js';
import { hashPassword } from '../../platform/passwords.js';
import { isUnanswered, withinMs } from '../../platform/temporal.js';
import { invitationPath } from '../../providers/notifications/links.js';
import type { InvitationLink, InvitationView } from '../../schemas/staff.js';
import { newId } from '../../store/mongo/ids.js';
import { LINK_IS_SPENT } from '../../store/staff/invitations.js';
import { EMAIL_IS_TAKEN } from '../../store/staff/staff.js';
import { NOTIFICATION_WORKFLOW, TASK_QUEUE } from '../../workflows/contract.js';
import { anyone, staffWith, type Caller } from '../access.js';
import type { Context } from '../context.js';
import { useCase } from '../use-case.js';
import { startSession } from './sign-in.js';
import {
  asSeenBy,
  BEYOND_RIGHTS,
  grant,
  overStaff,
  scopeOf,
  type AskedRights,
  type StaffSearch,
} from './staff.js';
import { principalOfPerson } from './principals.js';
import { DEFAULT_ORGANISATION } from '../../domain/organisations/organisation.js';
import { toStore } from '../../domain/language/stored.js';
import { mailerOf } from '../notifications/senders.js';

const LIFETIME = 7 * DAY;

const access = staffWith('manage_staff');

export const inviteStaff = useCase(
  access,
  async (caller, context, { email, ...asked }: AskedRights & Pick<Invitation, 'email'>) => {
    const rights = await grant(context.store, caller, asked);
    if (isRefused(rights)) return rights;
    if (email && (await context.store.staff.accountOf(email))) return EMAIL_IS_TAKEN;
    return invite(context, caller, { email, ...rights, staffId: null });
  },
);

export const inviteFirstAdmin = useCase(staffWith('manage_install'), async (caller, context) =>
  (await context.store.staff.hasAdmin())
    ? refuse('conflict', 'There is an admin already.')
    : invite(
        context,
        caller,
        {
          email: null,
          role: 'admin',
          organisation: DEFAULT_ORGANISATION,
          locations: [],
          staffId: null,
        },
        FIRST_ADMIN,
      ),
);

export const makePasswordLink = useCase(
  overStaff,
  ({ staff: { id, email, role, organisation, locations }, ...caller }, context) =>
    invite(context, caller, { email, role, organisation, locations, staffId: id }),
);

export const listInvitations = useCase(access, async (caller, { store }, search: StaffSearch) =>
  mapPage(await store.staff.invitations.list(scopeOf(caller, search), search), (each) =>
    invitationView(caller.principal, each),
  ),
);

export const withdrawInvitation = useCase(
  access,
  async ({ principal, by }, { store }, id: string) => {
    const invitation = await store.staff.invitations.get(id);
    if (!invitation) return refuse('not_found', 'There is no such invitation.');
    if (!mayAppoint(principal, invitation)) return BEYOND_RIGHTS;
    await store.staff.invitations.withdraw(invitation, by);
    return null;
  },
);

export const readInvitation = useCase(anyone, (_, context, token: string) =>
  invitationFor(context, token),
);

export const acceptInvitation = useCase(
  anyone,
  async (_, context, given: { token: string; password: string; name?: string; email?: string }) => {
    const { store, tokens } = context;
    const invitation = await invitationFor(context, given.token);
    if (isRefused(invitation)) return invitation;
    const { id, role, organisation, locations, staffId, by } = invitation;
    const [email, name] = [invitation.email ?? given.email, given.name];
    const passwordHash = await hashPassword(given.password);

    const account = staffId
      ? await store.staff.setPassword(staffId, passwordHash, invitation)
      : email && name
        ? await store.staff.add(
            { email, name, role, organisation, locations, passwordHash },
            by,
            id,
          )
        : refuse('invalid_request', 'Give your name and e-mail address.', name ? 'email' : 'name');
    return isRefused(account) ? account : startSession(tokens, account);
  },
);

async function invite(
  context: Context,
  { principal, by }: Caller,
  terms: Rights & Pick<Invitation, 'email' | 'staffId'>,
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

function invitationView(
  principal: Principal,
  { by, makerId, ...invitation }: Invitation,
): InvitationView {
  return { ...asSeenBy(principal, invitation), expiresAt: iso(invitation.expiresAt) };
}

/** An invitation is valid only while its creator may still grant it, so ex-staff keep no way in. */
async function invitationFor(
  { store, tokens }: Context,
  token: string,
): Promise<Invitation | Refused> {
  const claims = await tokens.verify(token);
  const found =
    claims?.kind === 'invitation' && (await store.staff.invitations.get(claims.invitationId));
  if (!found || (found.id === FIRST_ADMIN && (await store.staff.hasAdmin()))) return LINK_IS_SPENT;
  if (found.makerId === null) return found;
  const maker = await principalOfPerson(store, await store.staff.get(found.makerId));
  const granted = found.staffId === null ? found : await store.staff.get(found.staffId);
  return maker && granted && mayAppoint(maker, granted) ? found : LINK_IS_SPENT;
}

/** Sent in the name of the invitee's first location. Best effort: the inviter has a link. */
async function mail({ store, channels, temporal }: Context, invitation: Invitation): Promise<void> {
  const {
    id: invitationId,
    email,
    locations: [locationId],
  } = invitation;
  const location = email && locationId && (await store.locations.get(locationId));
  if (!location || !(await mailerOf(store, channels, location.organisation))) return;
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
      reason: toStore('Temporal did not answer.'),
    });
  }
}
