import { paymentOf } from '../../domain/orders/owed.js';
import { DECLINED } from '../../domain/payments/payments.js';
import { hasProvider } from '../../domain/payments/tender-kinds.js';
import { accessTokenFor } from '../../providers/notifications/links.js';
import type { StoredOrder } from '../../domain/orders/order.js';
import { isRefused, refuse, type Refused } from '../../domain/refusal.js';
import { actorOf, forbidden, may, type Actor, type Principal } from '../../domain/staff/access.js';
import { ACCOUNT_BLOCKED } from '../../domain/value-accounts/account.js';
import { draftLoad } from '../../domain/value-accounts/load.js';
import { correlationId } from '../../platform/correlation.js';
import type { LoadBody } from '../../schemas/order.js';
import type { StoredAccount } from '../../store/value-accounts/value-accounts.js';
import type { Access } from '../access.js';
import { refuseIfSuspended } from '../admit.js';
import { openDrawer } from '../books/open-drawer.js';
import type { Context } from '../context.js';
import { fingerprintOf, idFor } from '../idempotency.js';
import { prepareAtTill } from '../orders/checkout-at-till.js';
import { continueCheckout, type PaidRequest } from '../orders/checkout.js';
import { isSettledSoon } from '../orders/settled.js';
import { cardFieldsAt, isTestMode } from '../payments/card-fields.js';
import { slowCardTesting } from '../payments/card-testing.js';
import { payerView } from '../payments/three-d-secure.js';
import { useCase } from '../use-case.js';
import { NO_SUCH_ACCOUNT } from './account-access.js';
import { refTo } from './find-account.js';
import { NOT_SOLD_ONLINE } from './holders.js';
import { fundsView } from './views.js';

/** Anyone who knows an account's id may pay into it, as anyone may into a bank account. */
const access: Access<{ principal: Principal | null; account: StoredAccount }> = {
  who: null,
  async admit({ principal, params: { valueAccount: id = '' }, store }) {
    const account = await store.valueAccounts.get(id);
    return account ? { principal, account } : NO_SUCH_ACCOUNT;
  },
};

/** Runs as a checkout does, and waits a little longer, for the money to reach the account. */
export const loadAccount = useCase(
  access,
  async (caller, context, body: LoadBody, idempotencyKey: string) => {
    const { principal, account } = caller;
    const { store } = context;
    const location = await store.locations.get(body.location);
    if (location?.organisation !== account.organisation || location.currency !== account.currency)
      return refuse(
        'invalid_request',
        'This badge or card is not good at that location.',
        'location',
      );
    const by: Actor = principal ? actorOf(principal) : { role: 'guest' };
    if (principal && by.role !== 'guest' && !may(principal, 'take_payments', location.id))
      return forbidden('take_payments');

    const request = { ...caller, location, by, body, idempotencyKey, arrivedAt: performance.now() };
    // Not translated: part of an id.
    const id = idFor(`${account.id} load`, request);
    const claim = await store.checkouts.find(id);
    const order = await (claim
      ? continueCheckout(context, id, request, claim)
      : begin(context, id, request));
    if (isRefused(order)) return order;

    const isDecided = order.status !== 'PAYMENT_PENDING' && (await isSettledSoon(store, order));
    const [latest, after] = await Promise.all([
      store.orders.existing(id),
      store.valueAccounts.get(account.id),
    ]);
    if (isDecided && paymentOf(latest.tenders).captured === 0) return DECLINED;
    return {
      ...(await payerView(store, latest, by)),
      accessToken: await accessTokenFor(context.tokens, latest),
      account: by.role === 'guest' ? undefined : fundsView(after ?? account, location),
      isDecided,
    };
  },
);

async function begin(
  context: Context,
  id: string,
  request: PaidRequest<LoadBody> & { account: StoredAccount },
): Promise<StoredOrder | Refused> {
  const { store } = context;
  const { location, account, body, principal } = request;
  if (request.by.role === 'guest' && !location.valueAccounts?.areSoldOnline) return NOT_SOLD_ONLINE;
  if (account.terms.isBlocked && account.kind !== 'house') return ACCOUNT_BLOCKED;
  const atTill =
    (await refuseIfSuspended(store, location, principal)) ??
    (await prepareAtTill(context, { ...request, asksForNoTip: true }));
  if (isRefused(atTill)) return atTill;

  const hasTestKeys = isTestMode(await cardFieldsAt(context, location));
  if (
    hasTestKeys &&
    body.payments.some(hasProvider) &&
    !isTestMode(await cardFieldsAt(context, await store.locations.ofOrder(account)))
  )
    return refuse(
      'conflict',
      'A test card cannot load a badge or card of a location that takes real money.',
      'payments',
    );

  const draft = draftLoad(
    id,
    { location, now: Date.now() },
    { account: refTo(account), amount: body.amount, payments: atTill.payments },
    {
      by: atTill.by,
      correlationId: correlationId(),
      hasTestKeys,
    },
  );
  if (isRefused(draft)) return draft;
  return slowCardTesting(context, { ...request, payments: body.payments }, async () => {
    await store.valueAccounts.keep(account);
    const claim = await store.checkouts.openUnless(draft, null, fingerprintOf(request), () =>
      Promise.resolve(null),
    );
    const order = await continueCheckout(context, id, request, claim);
    if (!isRefused(order)) openDrawer(context, location.id, order.cash[0]?.drawer, id);
    return order;
  });
}
