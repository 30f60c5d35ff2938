import { refuse } from '../../domain/refusal.js';
import { anyone } from '../access.js';
import { useCase } from '../use-case.js';
import { DEFAULT_ORGANISATION } from '../../domain/organisations/organisation.js';
import { texterOf } from './senders.js';

type ReadBody = () => Promise<Buffer>;

const UNSIGNED = refuse(
  'invalid_request',
  'This is not signed with TWILIO_AUTH_TOKEN.',
  'x-twilio-signature',
);

export const takeTextStatus = useCase(
  anyone,
  async (_caller, { store, channels }, id: string, signedBody: ReadBody, signature: string) => {
    const text = await store.notifications.get(id);
    const organisation = text
      ? await store.locations.organisationOf(text.locationId)
      : DEFAULT_ORGANISATION;
    const texter = await texterOf(store, channels, organisation);
    const report = texter?.readWebhook(id, await signedBody(), signature);
    if (!report) return UNSIGNED;
    if (report.outcome?.hasLeft)
      await store.optOuts.add(store.optOuts.keyOfNumber(report.number, organisation));
    if (report.outcome) await store.notifications.move(id, report.outcome);
    return null;
  },
);

/** Without an organisation, the reply is to the environment's number. */
export const takeTextReply = useCase(
  anyone,
  async (
    _caller,
    { store, channels },
    signedBody: ReadBody,
    signature: string,
    organisation?: string,
  ) => {
    const texter = organisation ? await texterOf(store, channels, organisation) : channels.texter;
    const reply = texter?.readWebhook(null, await signedBody(), signature);
    if (!reply) return UNSIGNED;
    if (reply.wantsTexts !== undefined)
      await store.optOuts[reply.wantsTexts ? 'remove' : 'add'](
        store.optOuts.keyOfNumber(reply.number, organisation),
      );
    return null;
  },
);
