import { refuse } from '../../domain/refusal.js';
import { anyone } from '../access.js';
import { useCase } from '../use-case.js';

type ReadBody = () => Promise<Buffer>;

const UNSIGNED = refuse(
  'invalid_request',
  'This is not signed with TWILIO_AUTH_TOKEN.',
  'x-twilio-signature',
);

export const takeTextStatus = useCase(
  anyone,
  async (_caller, { store, channels }, id: string, signedBody: ReadBody, signature: string) => {
    const report = channels.texter?.readWebhook(id, await signedBody(), signature);
    if (!report) return UNSIGNED;
    if (report.outcome?.hasLeft) await store.optOuts.add(store.optOuts.keyOfNumber(report.number));
    if (report.outcome) await store.notifications.move(id, report.outcome);
    return null;
  },
);

export const takeTextReply = useCase(
  anyone,
  async (_caller, { store, channels }, signedBody: ReadBody, signature: string) => {
    const reply = channels.texter?.readWebhook(null, await signedBody(), signature);
    if (!reply) return UNSIGNED;
    if (reply.wantsTexts !== undefined)
      await store.optOuts[reply.wantsTexts ? 'remove' : 'add'](
        store.optOuts.keyOfNumber(reply.number),
      );
    return null;
  },
);
