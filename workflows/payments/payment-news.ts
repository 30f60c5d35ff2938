import { DAY } from '../../domain/time.js';
import { raiseCase } from '../cases.js';
import type { LateNews } from '../contract.js';
import { asActivity } from '../steps.js';

const ASK_WITHIN = 3 * DAY;

/**
 * Fetches the refund or dispute that a provider's webhook named, and opens a case for the managers
 * if it needs one.
 */
export async function paymentNewsWorkflow(news: LateNews): Promise<void> {
  const cases = await asActivity(
    `Ask the provider about the ${news.about}`,
    (activities) => {
      if (news.about === 'refund') return activities.reviewRefunds(news.holdKey);
      const { provider, disputeId, account } = news;
      return account === undefined
        ? activities.reviewDispute(provider, disputeId)
        : activities.reviewDispute(provider, disputeId, account);
    },
    ASK_WITHIN,
  );
  await Promise.all(cases.map(raiseCase));
}
