import { randomUUID } from 'node:crypto';
import { mailboxOf, type Language } from '../../domain/guests/contact.js';
import type { ResetRequest } from '../../domain/notifications/reset.js';
import { refuse, type Refused } from '../../domain/refusal.js';
import { SECOND } from '../../domain/time.js';
import { hashPassword } from '../../platform/passwords.js';
import { withinMs } from '../../platform/temporal.js';
import type { Login } from '../../store/guests/accounts.js';
import { TASK_QUEUE } from '../../workflows/contract.js';
import { phrase } from '../../domain/language/phrase.js';
import type { Context } from '../context.js';
import { installsMailer } from '../notifications/senders.js';

const NO_MAIL = refuse(
  'conflict',
  'This restaurant cannot send e-mail, so a password cannot be reset. You can order without an account.',
);
const LINK_IS_SPENT = refuse(
  'invalid_request',
  'This link was used already, or is too old. Ask for a new one.',
  'resetToken',
);

const RESET_WORKFLOW = 'resetWorkflow';

/** The link is made as the mail leaves, so that it is neither stored nor in a workflow's history. */
export async function requestReset(
  { store, limits, channels, temporal }: Context,
  asked: { email: string; location: string; language: Language },
): Promise<Refused | null> {
  if (!(await installsMailer(store, channels))) return NO_MAIL;
  const location = await store.locations.get(asked.location);
  if (!location) {
    return refuse(
      'invalid_request',
      phrase('There is no location "{id}".', { id: asked.location }),
      'location',
    );
  }
  const limited = await limits.resetMails.take(mailboxOf(asked.email));
  if (limited) return limited;
  const login = await store.accounts.loginOf(asked.email);

  // Start the workflow even with no account, so that timing does not reveal who has one.
  const request: ResetRequest = {
    id: `reset-${randomUUID()}`,
    locationId: location.id,
    accountId: login?.accountId ?? null,
    language: asked.language,
  };
  await withinMs(temporal, 5 * SECOND, () =>
    temporal.workflow.start(RESET_WORKFLOW, {
      workflowId: request.id,
      taskQueue: TASK_QUEUE,
      args: [request],
    }),
  );
  return null;
}

export async function resetPassword(
  { store, tokens }: Context,
  { resetToken, password }: { resetToken: string; password: string },
): Promise<Login | Refused> {
  const claims = await tokens.verify(resetToken);
  if (claims?.kind !== 'reset') return LINK_IS_SPENT;
  const login = await store.accounts.changePassword(claims, await hashPassword(password));
  return login ?? LINK_IS_SPENT;
}
