import { randomUUID } from 'node:crypto';
import { phrase } from '../../domain/language/phrase.js';
import {
  replyPathOf,
  type MailAccount,
  type SenderKind,
  type TextAccount,
} from '../../domain/notifications/sender-accounts.js';
import { refuse } from '../../domain/refusal.js';
import { inOrganisation } from '../access.js';
import type { Context } from '../context.js';
import { useCase } from '../use-case.js';

const access = inOrganisation('manage_organisation');

const NOT_SET_UP = refuse('not_found', 'This is not set up.');
const TEST_MESSAGE = phrase(
  'This is a test from Hotpass. It arrived, so guests’ notifications will too.',
);

export const readMailAccount = useCase(
  access,
  async ({ organisation }, { store }) =>
    (await store.senderAccounts.get(organisation.id, 'mail'))?.account ?? NOT_SET_UP,
);

export const saveMailAccount = useCase(
  access,
  async (
    { organisation: { id }, by },
    { store, channels },
    { password, ...account }: MailAccount & { password?: string },
  ) => {
    const unreachable = await channels.ownSenders.whyUnreachable(account.host);
    if (unreachable) return refuse('invalid_request', unreachable, 'host');
    const present = await store.senderAccounts.get(id, 'mail');
    // Sending a stored password to another server would be a way to read it back.
    const isSameServer =
      present?.account.host === account.host && present.account.port === account.port;
    const secret = password ?? (isSameServer ? present.secret : null);
    if (account.user !== null && secret === null)
      return refuse('invalid_request', 'Give this user’s password.', 'password');
    await store.senderAccounts.save(id, 'mail', { account, secret }, by);
    return { value: account, isNew: !present };
  },
);

export const testMailAccount = useCase(
  access,
  async ({ organisation, t }, { store, channels }, to: string) => {
    const own = await store.senderAccounts.get(organisation.id, 'mail');
    if (!own) return NOT_SET_UP;
    const mail = { id: randomUUID(), to, subject: organisation.name, text: t(TEST_MESSAGE) };
    return problemsOf(async () => {
      const outcome = await channels.ownSenders.mailerFor(own).send(mail);
      return outcome.status === 'failed' ? outcome.error : null;
    });
  },
);

export const readTextAccount = useCase(access, async ({ organisation: { id } }, context) => {
  const own = await context.store.senderAccounts.get(id, 'texts');
  return own ? withReplyUrl(context, id, own.account) : NOT_SET_UP;
});

export const saveTextAccount = useCase(
  access,
  async (
    { organisation: { id }, by },
    context,
    { authToken, ...account }: TextAccount & { authToken?: string },
  ) => {
    const { senderAccounts } = context.store;
    const present = await senderAccounts.get(id, 'texts');
    const secret = authToken ?? present?.secret;
    if (!secret)
      return refuse('invalid_request', 'A new account needs its secret key.', 'authToken');
    await senderAccounts.save(id, 'texts', { account, secret }, by);
    return { value: withReplyUrl(context, id, account), isNew: !present };
  },
);

export const testTextAccount = useCase(
  access,
  async ({ organisation, t }, { store, channels }, phone: string) => {
    const own = await store.senderAccounts.get(organisation.id, 'texts');
    if (!own) return NOT_SET_UP;
    const texter = await channels.ownSenders.texterFor(own);
    const to = texter.numberOf(phone);
    if (!to)
      return refuse('invalid_request', 'This is no number in the countries that you chose.', 'to');
    const text = { id: `test-${randomUUID()}`, to, body: t(TEST_MESSAGE) };
    return problemsOf(async () => (await texter.send(text)).reason);
  },
);

export const deleteSenderAccount = useCase(
  access,
  async ({ organisation: { id }, by }, { store }, kind: SenderKind) => {
    if (!(await store.senderAccounts.get(id, kind))) return NOT_SET_UP;
    await store.senderAccounts.save(id, kind, null, by);
    return null;
  },
);

function withReplyUrl(
  { channels }: Context,
  organisation: string,
  account: TextAccount,
): TextAccount & { webhookUrl: string } {
  return { ...account, webhookUrl: channels.siteUrl + replyPathOf(organisation) };
}

/** A sender throws what is worth a retry, in words that quote no secret. To a test that is a problem too. */
async function problemsOf(send: () => Promise<string | null>): Promise<{ problems: string[] }> {
  const problem = await send().catch((error: unknown) => (error as Error).message);
  return { problems: problem === null ? [] : [problem] };
}
