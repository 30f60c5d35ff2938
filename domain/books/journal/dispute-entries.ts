import { lostAtOf, type Dispute } from '../../payments/disputes.js';
import { SYSTEM } from '../../staff/access.js';
import { balanced, type NewEntry } from './entry.js';

/** A lost dispute takes its money back from the provider's account. The sale and its tax stand. */
export function entriesOfDispute(dispute: Dispute): NewEntry[] {
  const { id, locationId, provider, status, amount, lostAt, checkedAt } = dispute;
  const entry = (kind: NewEntry['kind'], at: number, lost: number): NewEntry => ({
    id: `${id}-${kind}`,
    locationId,
    kind,
    at,
    by: SYSTEM,
    reason: dispute.reason,
    postings: balanced(['disputes', lost], [`provider:${provider}`, -lost]),
  });
  const loss = entry('dispute_lost', lostAtOf(dispute), amount);
  if (status === 'lost') return [loss];
  return lostAt !== undefined && status === 'won'
    ? [loss, entry('dispute_reversed', checkedAt, -amount)]
    : [];
}
