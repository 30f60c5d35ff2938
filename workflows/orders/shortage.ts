import { CancellationScope, condition } from '@temporalio/workflow';
import { SYSTEM } from '../../domain/staff/access.js';
import type { Edit } from '../../domain/orders/edit.js';
import type { Shortage } from '../../domain/orders/order.js';
import { refuseRequest } from '../../domain/orders/requests.js';
import { namesOfShort } from '../../domain/orders/shortage.js';
import { asActivity } from '../steps.js';
import { carryOutEdit } from './edit.js';
import type { LiveOrder } from './live-order.js';
import { toStore } from '../../domain/language/stored.js';
import { isClosed } from '../../domain/orders/status.js';

export function watchForShortages(order: LiveOrder): void {
  order.whenNeeded(
    () => order.hasStockNews && !isClosed(order.state),
    () => order.untilOrderCloses(() => askAboutShortages(order)),
  );
}

/** Asks the guest about a dish that has run out. They answer with an edit or a cancellation. */
export async function askAboutShortages(order: LiveOrder): Promise<never> {
  for (;;) {
    const asked = order.state.shortage;
    const hasNews = (): boolean => order.hasStockNews || order.state.shortage !== asked;
    if (!asked) await condition(hasNews);
    else
      await condition(hasNews, Math.max(1, asked.decideBy - Date.now()), {
        summary: 'Wait for the guest to swap, drop or cancel',
      });

    // Check at the deadline too, so that a dish that is back in stock is not dropped.
    await lookAtStock(order);
    const { shortage } = order.state;
    if (shortage && Date.now() >= shortage.decideBy) await dropWhatIsShort(order, shortage);
  }
}

/**
 * `findShortage` reads the order from MongoDB, so this takes the lock to keep edits out, and waits
 * until the current state is published.
 */
function lookAtStock(order: LiveOrder): Promise<void> {
  return order.exclusively(async () => {
    const { sequence } = order.state;
    await condition(() => order.published.sequence >= sequence);
    order.hasStockNews = false;
    const news = await asActivity('See what has run out', (activities) =>
      activities.findShortage(order.ref),
    );
    order.apply({ type: 'NoteShortage', news });
  });
}

async function dropWhatIsShort(order: LiveOrder, { lines }: Shortage): Promise<void> {
  const { state } = order;
  const key = `shortage-${state.edits.length}`;
  const remove = lines.map(({ id, quantity }) => ({ id, quantity }));
  const edit: Edit = { key, fingerprint: key, by: SYSTEM, add: [], remove, payments: [] };

  // Cancel the order if the edit would be refused: for example, if no dish would be left, or the
  // total would be below the minimum card charge.
  if (refuseRequest(state, edit, Date.now()))
    order.stop(SYSTEM, {
      code: 'sold_out',
      detail: toStore('stored|We are sorry: we have run out of {dishes}.', {
        dishes: namesOfShort(state),
      }),
    });
  else await CancellationScope.nonCancellable(() => carryOutEdit(order, edit));
}
