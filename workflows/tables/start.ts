import { setHandler } from '@temporalio/workflow';
import type { Order } from '../../domain/orders/order.js';
import { LiveOrder } from '../orders/live-order.js';
import { publishChanges } from '../orders/publish.js';
import { handlePaymentNews } from '../orders/signals.js';
import { answerAfter, handlePayments, waitBrieflyToSettle } from '../orders/updates.js';
import { validateRequest } from '../orders/validators.js';
import { changeCheck } from './changes.js';
import { CHECK_UPDATES } from './contract.js';

/** Registers a check's handlers, and starts copying its state to MongoDB. */
export function startLiveCheck(state: Order): LiveOrder {
  const check = new LiveOrder(state);
  handlePaymentNews(check);
  handlePayments(check);
  for (const update of Object.values(CHECK_UPDATES))
    setHandler(
      update,
      async (request) => {
        const answer = await answerAfter(check, () => changeCheck(check, request));
        if (answer === 'COMPLETED') await waitBrieflyToSettle(check);
        return answer;
      },
      { validator: validateRequest.bind(null, check) },
    );
  void publishChanges(check);
  return check;
}
