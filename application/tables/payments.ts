import type { Payment } from '../../domain/orders/checkout/tenders.js';
import type { StoredOrder } from '../../domain/orders/order.js';
import type { CounterPayment } from '../../domain/orders/pay.js';
import { answerTo, tenderOf } from '../../domain/orders/requests.js';
import { holdKey } from '../../domain/payments/payments.js';
import { isRefused, refuse, type Refused } from '../../domain/refusal.js';
import { audienceOf } from '../../domain/staff/access.js';
import type { AskedPart } from '../../domain/tables/parts.js';
import { checkView, type PaidCheck } from '../../domain/tables/view.js';
import type { Context } from '../context.js';
import { slowCardTesting } from '../payments/card-testing.js';
import { payOnce } from '../payments/payments.js';
import { useCase } from '../use-case.js';
import { askCheck, requestFor } from './ask-check.js';
import { forCheck, type CheckCaller } from './check-access.js';

export type AskedPayment = (Payment | { method: 'tab' }) & AskedPart & { tip?: number };

export const payCheck = useCase(
  forCheck('take_payments', { guestsToo: true }),
  async (caller, context, payment: AskedPayment, idempotencyKey: string) => {
    if (caller.by.role === 'guest' && payment.method !== 'card')
      return refuse(
        'forbidden',
        'From a phone you can pay by card. Ask the staff for the rest.',
        'method',
      );
    const asking = { body: payment, idempotencyKey };
    const request = requestFor(caller, asking);
    if (payment.method !== 'tab') return take(caller, context, { ...request, payment });

    const { method, ...part } = payment;
    const check = await askCheck(caller, context, {
      ...asking,
      prepare: () => ({ kind: 'charge_tab', ...part }),
    });
    return isRefused(check) ? check : { ...check, paymentId: request.key, isDecided: true };
  },
);

export const holdCard = useCase(
  forCheck('take_payments'),
  (caller, context, payment: Payment, idempotencyKey: string) => {
    const request = requestFor(caller, { body: { hold: payment }, idempotencyKey });
    return take(caller, context, { ...request, payment, isForTab: true });
  },
);

async function take(
  caller: CheckCaller,
  context: Context,
  request: CounterPayment,
): Promise<PaidCheck | Refused> {
  const { store, limits } = context;
  const { order: known, guestIp, by } = caller;
  const pay = (): Promise<StoredOrder | Refused> => payOnce(caller, context, request);
  const isRepeat = answerTo(known, request) ?? tenderOf(known, request);
  const check =
    guestIp === null || isRepeat
      ? await pay()
      : ((await limits.checkGuests.take(known.id)) ??
        (await slowCardTesting(
          context,
          { location: await store.locations.ofOrder(known), guestIp, payments: [request.payment] },
          pay,
        )));
  if (isRefused(check)) return check;

  const isDecided = answerTo(check, request) !== undefined;
  const card = isDecided ? undefined : tenderOf(check, request);
  const nextAction =
    card?.status === 'action_needed' && !card.reader
      ? await store.payments.nextAction(holdKey(check.id, card.id))
      : undefined;
  const view = checkView(check, audienceOf(by));
  return { ...view, payment: { ...view.payment, nextAction }, paymentId: request.key, isDecided };
}
