import { identitiesOf } from '../../domain/guests/contact.js';
import type { Location } from '../../domain/locations/location.js';
import { draftOrder } from '../../domain/orders/checkout/draft-order.js';
import { cardTokensOf } from '../../domain/orders/checkout/tenders.js';
import type { StoredOrder } from '../../domain/orders/order.js';
import { cardAwaitingGuest, tenderAtReader } from '../../domain/orders/status.js';
import { isRefused, refuse, type Refused } from '../../domain/refusal.js';
import {
  accountIdOf,
  actorOf,
  audienceOf,
  forbidden,
  may,
  type Actor,
  type Principal,
} from '../../domain/staff/access.js';
import { SECOND } from '../../domain/time.js';
import { correlationId } from '../../platform/correlation.js';
import { accessTokenFor } from '../../providers/notifications/links.js';
import type { CheckoutBody } from '../../schemas/order.js';
import type { ClaimWithOrder } from '../../store/orders/checkouts.js';
import type { UnpaidLimit } from '../../store/orders/unpaid-orders.js';
import { anyoneAtLocation, evenIfSuspended } from '../access.js';
import { refuseIfSuspended } from '../admit.js';
import type { Context } from '../context.js';
import { fingerprintOf, idFor, KEY_REUSED } from '../idempotency.js';
import { loadPricingContext } from '../menu/shop.js';
import { countCheckout } from '../metrics.js';
import { guestAt, networkOf } from '../network.js';
import { cardFieldsAt, isTestMode } from '../payments/card-fields.js';
import { slowCardTesting } from '../payments/card-testing.js';
import { payerView, resume } from '../payments/three-d-secure.js';
import { useCase } from '../use-case.js';
import { refuseUnlessFunded } from '../value-accounts/find-account.js';
import { limitPromoGuesses } from './promo-guesses.js';
import { needsOf } from '../../domain/stock/recipe.js';
import { prepareAtTill, type AtTill } from './checkout-at-till.js';
import { runCheckout } from './run-checkout.js';
import { texterOf } from '../notifications/senders.js';
import { openDrawer } from '../books/open-drawer.js';
import { refuseUnlessCarried } from '../delivery/courier-quote.js';

/** What a checkout and a load of a value account have in common. */
export interface PaidRequest<Body> {
  location: Location;
  principal: Principal | null;
  by: Actor;
  approvalPin?: string;

  guestIp: string | null;
  idempotencyKey: string;
  body: Body;
  /** By `performance.now()`. */
  arrivedAt: number;
}

interface CheckoutRequest extends PaidRequest<CheckoutBody> {
  /** Not part of the order's id, so that signing in between two tries makes no second order. */
  accountId: string | undefined;
}

export const checkOut = useCase(
  // A checkout that began before a suspension still gets its answer.
  evenIfSuspended(anyoneAtLocation),
  async (
    { location, principal, guestIp, approvalPin },
    context,
    body: CheckoutBody,
    idempotencyKey: string,
  ) => {
    const by: Actor = principal ? actorOf(principal) : { role: 'guest' };
    if (principal && by.role !== 'guest' && !may(principal, 'place_orders', location.id))
      return forbidden('place_orders');
    const accountId = accountIdOf(principal);
    const request = {
      location,
      principal,
      by,
      approvalPin,
      accountId,
      guestIp,
      body,
      idempotencyKey,
      arrivedAt: performance.now(),
    };
    // The till does not queue behind its own restaurant's guests.
    const lane = `${location.id} ${audienceOf(by)}`;
    const order = await context.checkoutLanes.run(lane, () => placeOnce(context, request));
    if (isRefused(order)) return order;
    if (order.status !== 'PAYMENT_PENDING' && body.cartId) {
      await context.carts.delete(location.id, body.cartId).catch((error: unknown) => {
        context.log.warn({ err: error }, "A placed order's cart is left to expire");
      });
    }
    const accessToken = await accessTokenFor(context.tokens, order);
    return { ...(await payerView(context.store, order, by)), accessToken };
  },
);

/**
 * A first try and a repeat take the same path, and each goes on from wherever the last one got to.
 * An order that is still PAYMENT_PENDING afterwards is undecided, not failed.
 */
async function placeOnce(
  context: Context,
  request: CheckoutRequest,
): Promise<StoredOrder | Refused> {
  const id = idFor(request.location.id, request);
  const claim = await context.store.checkouts.find(id);
  if (claim) return continueCheckout(context, id, request, claim);

  const refused =
    (await refuseIfSuspended(context.store, request.location, request.principal)) ??
    (await checkPhone(context, request)) ??
    (await limitNewOrder(context, request));
  if (refused) return refused;
  const atTill = await prepareAtTill(context, request);
  if (isRefused(atTill)) return atTill;
  return slowCardTesting(context, { ...request, payments: request.body.payments }, async () => {
    const answer = await continueCheckout(
      context,
      id,
      request,
      await claimKey(context, id, request, atTill),
    );
    if (!isRefused(answer)) openDrawer(context, answer.locationId, answer.cash[0]?.drawer, id);
    countCheckout(answer, (performance.now() - request.arrivedAt) / SECOND);
    return answer;
  });
}

export async function continueCheckout(
  context: Context,
  id: string,
  request: PaidRequest<Pick<CheckoutBody, 'payments'>>,
  claim: ClaimWithOrder,
): Promise<StoredOrder | Refused> {
  const { orders } = context.store;
  if (claim.fingerprint !== fingerprintOf(request)) return KEY_REUSED;
  if (claim.refusal) return { refusal: claim.refusal };

  let order = claim.order ?? (await orders.existing(id));
  if (cardAwaitingGuest(order)) order = await resume(context, order);
  else if (order.status === 'PAYMENT_PENDING' && !tenderAtReader(order)) {
    const { version, ...state } = order;
    await runCheckout(
      context,
      { order: state, cardTokens: cardTokensOf(request.body.payments) },
      request.arrivedAt,
    );
    order = await orders.existing(id);
  }
  return order.status === 'REJECTED' && order.stop ? { refusal: order.stop } : order;
}

async function checkPhone(
  context: Context,
  { location, body: { customer } }: CheckoutRequest,
): Promise<Refused | null> {
  if (!customer.wantsTexts) return null;
  if (customer.phone === undefined)
    return refuse('invalid_request', 'Texts need a phone number.', 'customer.phone');
  const texter = await texterOf(context.store, context.channels, location.organisation);
  if (texter?.numberOf(customer.phone) !== null) return null;
  const detail = 'We cannot text this number. Check it, or order without texts.';
  return refuse('invalid_request', detail, 'customer.phone');
}

async function limitNewOrder(
  context: Context,
  { guestIp, location, body }: CheckoutRequest,
): Promise<Refused | null> {
  if (guestIp === null) return null;
  return (
    (await context.limits.checkouts.take(guestAt(location, guestIp))) ??
    limitPromoGuesses(context, guestIp, location, body.promoCode)
  );
}

async function claimKey(
  context: Context,
  id: string,
  request: CheckoutRequest,
  { by, payments, accounts }: AtTill,
): Promise<ClaimWithOrder> {
  const { store } = context;
  const { location, accountId, body } = request;
  const fingerprint = fingerprintOf(request);
  const asked = await loadPricingContext(store, location, body, request.principal);
  const pricing = {
    ...asked,
    group: accounts.find(({ terms }) => terms.group)?.terms.group ?? asked.group,
  };
  const drafted = draftOrder(
    id,
    pricing,
    { ...body, payments },
    {
      by,
      correlationId: correlationId(),
      hasTestKeys: isTestMode(await cardFieldsAt(context, location)),
    },
  );
  const contact = {
    ...body.customer,
    address: body.type === 'delivery' ? body.address : undefined,
  };
  const draft = isRefused(drafted)
    ? drafted
    : (refuseUnlessFunded(drafted, accounts) ??
      (await refuseUnlessCarried(context, location, drafted, contact)) ??
      drafted);
  if (!isRefused(draft)) {
    if (body.override && draft.stockAt === null)
      await store.stockMovements.countUpTo(location.id, needsOf(draft.lines), {
        by,
        ...body.override,
      });
    return store.checkouts.open({ ...draft, accountId }, contact, fingerprint, {
      limit: unpaidLimitFor(request),
      refuse: (session) => store.menuCycles.book(pricing.cycle, draft, session),
    });
  }
  // An invalid request is not stored, so its idempotency key can be used again.
  if (draft.refusal.code === 'invalid_request') return { fingerprint, refusal: draft.refusal };
  return store.checkouts.refuse(id, draft.refusal, fingerprint);
}

function unpaidLimitFor({
  location,
  guestIp,
  accountId,
  body,
}: CheckoutRequest): UnpaidLimit | undefined {
  const max = location.guestLimits?.maxUnpaidOrders;
  if (guestIp === null || max === undefined) return undefined;
  const identities = [networkOf(guestIp), accountId ?? [], identitiesOf(body.customer)].flat();
  return { identities, max };
}
