import type { Location } from '../../domain/locations/location.js';
import type { Request } from '../../domain/orders/edit.js';
import type { StoredOrder } from '../../domain/orders/order.js';
import { isClosed } from '../../domain/orders/status.js';
import { BEING_RECOVERED, isRefused, type Refused } from '../../domain/refusal.js';
import { audienceOf, type Approval } from '../../domain/staff/access.js';
import type { CheckChange } from '../../domain/tables/changes.js';
import { CHECK_IS_CLOSED } from '../../domain/tables/check.js';
import { checkView, type CheckView } from '../../domain/tables/view.js';
import { newId } from '../../store/mongo/ids.js';
import { CHECK_UPDATES } from '../../workflows/tables/contract.js';
import type { Context } from '../context.js';
import { fingerprintOf, idFor } from '../idempotency.js';
import { askOrder, askOrderOnce, earlierOutcome } from '../orders/ask-order.js';
import { authorise } from '../staff/pins.js';
import type { CheckCaller } from './check-access.js';

export interface Asking {
  /** What was asked, as it came. A repeat of the key with anything else is refused. */
  body: object;
  /** Without one, the request is new. */
  idempotencyKey: string | undefined;
  approval?: Approval | null;
  /** Runs on the first try only. */
  prepare: (location: Location, request: Request) => Promise<CheckChange | Refused> | CheckChange;
}

/** Sends one change to a check's workflow, once for each idempotency key. */
export async function askCheck(
  caller: CheckCaller,
  context: Context,
  asking: Asking,
): Promise<CheckView | Refused> {
  const { order: check, by } = caller;
  const request = requestFor(caller, asking);
  const outcome =
    (await earlierOutcome(context.store, check, request)) ??
    (await firstTry(caller, context, request, asking));
  return isRefused(outcome) ? outcome : checkView(outcome, audienceOf(by));
}

export function requestFor(
  { order, by }: CheckCaller,
  { body, idempotencyKey = newId() }: Pick<Asking, 'body' | 'idempotencyKey'>,
): Request {
  const repeatable = { by, body, idempotencyKey };
  return {
    key: idFor(`${order.id}/check`, repeatable),
    fingerprint: fingerprintOf(repeatable),
    by,
  };
}

async function firstTry(
  caller: CheckCaller,
  context: Context,
  asked: Request,
  { approval, prepare }: Asking,
): Promise<StoredOrder | Refused> {
  const { order: check, guestIp } = caller;
  if (isClosed(check)) return CHECK_IS_CLOSED;
  const location = await context.store.locations.ofOrder(check);
  const by =
    (guestIp === null ? null : await context.limits.checkGuests.take(check.id)) ??
    (await authorise(context, caller, location, approval));
  if (isRefused(by)) return by;
  const change = await prepare(location, { ...asked, by });
  if (isRefused(change))
    return change.refusal.code === 'approval_needed'
      ? change
      : refuseOnce(context, check, asked, change);

  return askOrderOnce(context, check, asked, {
    update: (workflow) =>
      workflow.executeUpdate(CHECK_UPDATES[change.kind], {
        args: [{ ...asked, by, change }],
        updateId: asked.key,
      }),
    unheard: (latest) => (isClosed(latest) ? CHECK_IS_CLOSED : BEING_RECOVERED),
  });
}

/** An earlier try may still be under way, and be what took the last portion. Then its outcome counts. */
async function refuseOnce(
  context: Context,
  check: StoredOrder,
  asked: Request,
  refused: Refused,
): Promise<StoredOrder | Refused> {
  const { store } = context;
  await askOrder(context, check, (workflow) => workflow.getUpdateHandle(asked.key).result());
  const earlier = await earlierOutcome(store, await store.orders.existing(check.id), asked);
  if (!earlier && refused.refusal.code !== 'invalid_request')
    await store.checkouts.refuse(asked.key, refused.refusal, asked.fingerprint);
  return earlier ?? refused;
}
