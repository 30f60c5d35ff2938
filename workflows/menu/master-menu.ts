import { continueAsNew, setHandler } from '@temporalio/workflow';
import { asActivity } from '../steps.js';
import { masterMenuChanged } from './contract.js';

/**
 * Takes an organisation's master menu to each location that follows it, one after another, so that
 * a large chain's publication never takes more than one of a worker's slots from the checkouts.
 */
export async function masterMenuWorkflow(organisation: string): Promise<void> {
  let changes = 0;
  setHandler(masterMenuChanged, () => void (changes += 1));

  const changesTaken = changes;
  for (let after: string | null = ''; after !== null;) {
    const last: string = after;
    after = await asActivity('Update the next locations', (activities) =>
      activities.updateFollowers(organisation, last),
    );
  }
  // The locations that were updated first have missed whatever was published since.
  if (changes > changesTaken) await continueAsNew<typeof masterMenuWorkflow>(organisation);
}
