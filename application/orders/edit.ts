import type { Location } from '../../domain/locations/location.js';
import { asOf, chooseLines, type QuotedLine } from '../../domain/orders/checkout/quote.js';
import { refuseUnlessTaken } from '../../domain/orders/checkout/tenders.js';
import {
  isPaidOrCooking,
  isRemovalByStaff,
  priceEdit,
  refuseIfTooLate,
  type Edit,
} from '../../domain/orders/edit.js';
import type { StoredOrder } from '../../domain/orders/order.js';
import { orderView } from '../../domain/orders/view.js';
import { BEING_RECOVERED, isRefused, type Refused } from '../../domain/refusal.js';
import { audienceOf, type Actor } from '../../domain/staff/access.js';
import { withoutLimits } from '../../domain/stock/recipe.js';
import type { EditBody } from '../../schemas/order.js';
import type { Store } from '../../store/store.js';
import { editOrder } from '../../workflows/contract.js';
import { forOrder, type Caller } from '../access.js';
import type { Context } from '../context.js';
import { fingerprintOf, idFor, type Repeatable } from '../idempotency.js';
import { withPortionsOf } from '../menu/planned-portions.js';
import { loadShop } from '../menu/shop.js';
import { slowCardTesting } from '../payments/card-testing.js';
import { useCase, type Origin } from '../use-case.js';
import { withAccounts } from '../value-accounts/find-account.js';
import { askOrderOnce, earlierOutcome } from './ask-order.js';
import { authoriseRemoval } from '../tables/paid-rounds.js';
import { refuseNewTendersV1 } from '../../domain/versions/v1/till.js';

const access = forOrder('edit_orders');

/** Prices what is added, and has the order's workflow do the rest. */
export const edit = useCase(
  access,
  async (caller, context, body: EditBody, idempotencyKey: string) => {
    const edited = await carryOut(context, caller.order, { ...caller, body, idempotencyKey });
    return isRefused(edited) ? edited : orderView(edited, audienceOf(caller.by));
  },
);

/** What the order would cost after an edit, and how much of that needs a new payment. It holds nothing. */
export const quoteEdit = useCase(
  access,
  async ({ order, by }, { store }, change: Pick<EditBody, 'add' | 'remove'>) => {
    const location = await store.locations.ofOrder(order);
    const body = { ...change, payments: [] };
    const add = await chooseAdditions(store, location, order, { by, body });
    if (isRefused(add)) return add;
    return priceEdit(
      order,
      { by, add, remove: change.remove, maxItems: maxItemsFor(location, by) },
      Date.now(),
    );
  },
);

async function carryOut(
  context: Context,
  known: StoredOrder,
  request: Repeatable<EditBody> & Caller & Origin,
): Promise<StoredOrder | Refused> {
  const { store } = context;
  const { by, body, guestIp } = request;
  const asked = { ...body, key: idFor(known.id, request), fingerprint: fingerprintOf(request), by };
  const earlier = await earlierOutcome(store, known, asked);
  if (earlier) return earlier;

  const location = await store.locations.ofOrder(known);
  const isVoid = isRemovalByStaff(known, asked) && isPaidOrCooking(known);
  const actor = await authoriseRemoval(
    context,
    request,
    { order: known, location },
    isVoid ? 'void' : null,
  );
  if (isRefused(actor)) return actor;
  const add =
    refuseIfTooLate(known, asked) ??
    refuseNewTendersV1(known, body.payments) ??
    (await chooseAdditions(store, location, known, request));
  if (isRefused(add)) {
    if (add.refusal.code !== 'invalid_request')
      await store.checkouts.refuse(asked.key, add.refusal, asked.fingerprint);
    return add;
  }
  const named = await withAccounts(
    context,
    { location, principal: request.principal },
    body.payments,
  );
  if (isRefused(named)) return named;
  const args: [Edit] = [
    { ...asked, payments: named.payments, by: actor, add, maxItems: maxItemsFor(location, by) },
  ];
  return slowCardTesting(context, { location, guestIp, payments: body.payments }, () =>
    askOrderOnce(context, known, asked, {
      update: (workflow) => workflow.executeUpdate(editOrder, { args, updateId: asked.key }),
      unheard: (order) => refuseIfTooLate(order, asked) ?? BEING_RECOVERED,
    }),
  );
}

function maxItemsFor({ guestLimits }: Location, by: Actor): number | undefined {
  return by.role === 'guest' ? guestLimits?.maxItems : undefined;
}

async function chooseAdditions(
  store: Store,
  location: Location,
  order: StoredOrder,
  { by, body }: { by: Actor; body: EditBody },
): Promise<QuotedLine[] | Refused> {
  const today = await withPortionsOf(store, await loadShop(store, location), order.scheduledFor);
  const shop = { ...asOf(today, order.scheduledFor), group: order.priceGroup };
  // Skip the stock check: only the workflow knows what the order has reserved and this edit frees.
  const available = withoutLimits(shop.available.keys());
  const lines =
    refuseUnlessTaken(location, by, body.payments) ??
    chooseLines(
      { ...shop, available, isForStaff: audienceOf(by) === 'staff' },
      { type: order.type, lines: body.add },
      order.promotion,
    );
  return isRefused(lines)
    ? { refusal: { ...lines.refusal, field: lines.refusal.field?.replace(/^lines/, 'add') } }
    : lines;
}
