import { asOf, chooseLines, type QuotedLine } from '../domain/checkout/quote.js';
import { refuseGuestsCash } from '../domain/checkout/tenders.js';
import { refuseIfTooLate } from '../domain/order/edit.js';
import type { StoredOrder } from '../domain/order/order.js';
import { BEING_RECOVERED, isRefused, type Refused } from '../domain/refusal.js';
import { withoutLimits } from '../domain/stock/recipe.js';
import { loadShop } from '../store/shop.js';
import type { Store } from '../store/store.js';
import { editOrder } from '../workflows/contract.js';
import { askOrderOnce, earlierOutcome } from './ask-order.js';
import type { Context } from './context.js';
import { fingerprintOf, idFor, type Repeatable } from './idempotency.js';
import type { EditBody } from './schemas/order.js';

/** Prices what is added, and has the order's workflow do the rest. */
export async function edit(
  context: Context,
  known: StoredOrder,
  request: Repeatable<EditBody>,
): Promise<StoredOrder | Refused> {
  const { store } = context;
  const { by, body } = request;
  const asked = { ...body, key: idFor(known.id, request), fingerprint: fingerprintOf(request), by };
  const earlier = await earlierOutcome(store, known, asked);
  if (earlier) return earlier;

  const add = refuseIfTooLate(known, asked) ?? (await chooseAdditions(store, known, request));
  if (isRefused(add)) {
    if (add.refusal.code !== 'invalid_request')
      await store.checkouts.refuse(asked.key, add.refusal, asked.fingerprint);
    return add;
  }
  return askOrderOnce(context, known, asked, {
    update: (workflow) =>
      workflow.executeUpdate(editOrder, { args: [{ ...asked, add }], updateId: asked.key }),
    unheard: (order) => refuseIfTooLate(order, asked) ?? BEING_RECOVERED,
  });
}

async function chooseAdditions(
  store: Store,
  order: StoredOrder,
  { by, body }: Repeatable<EditBody>,
): Promise<QuotedLine[] | Refused> {
  const location = await store.locations.ofOrder(order);
  const shop = asOf(await loadShop(store, location), order.scheduledFor);
  // Only the workflow knows what this order holds already, and what the same edit gives back.
  const available = withoutLimits(shop.available.keys());
  const lines =
    refuseGuestsCash(location, by, body.payments) ??
    chooseLines({ ...shop, available }, { type: order.type, lines: body.add }, order.promotion);
  return isRefused(lines)
    ? { refusal: { ...lines.refusal, field: lines.refusal.field?.replace(/^lines/, 'add') } }
    : lines;
}
