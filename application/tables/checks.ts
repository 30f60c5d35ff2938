import { WorkflowExecutionAlreadyStartedError } from '@temporalio/client';
import { phrase } from '../../domain/language/phrase.js';
import type { Location } from '../../domain/locations/location.js';
import type { Order } from '../../domain/orders/order.js';
import { isRefused, refuse, type Refused } from '../../domain/refusal.js';
import { audienceOf, type Actor } from '../../domain/staff/access.js';
import { CHECK_LIMITS } from '../../domain/tables/check.js';
import { draftCheck } from '../../domain/tables/draft.js';
import { noSuchTable } from '../../domain/tables/table.js';
import { checkView } from '../../domain/tables/view.js';
import { HOUR, SECOND } from '../../domain/time.js';
import { correlationId } from '../../platform/correlation.js';
import { cleanShortCode, newShortCode } from '../../platform/short-code.js';
import { isInvalidArgument, withinMs } from '../../platform/temporal.js';
import { newId } from '../../store/mongo/ids.js';
import type { ClaimWithOrder } from '../../store/orders/checkouts.js';
import { startOptionsFor } from '../../workflows/contract.js';
import { CHECK_WORKFLOW } from '../../workflows/tables/contract.js';
import { anyoneAtLocation, atLocation, evenIfSuspended } from '../access.js';
import type { Context } from '../context.js';
import { fingerprintOf, idFor, outcomeOf } from '../idempotency.js';
import { networkOf } from '../network.js';
import { cardFieldsAt, isTestMode } from '../payments/card-fields.js';
import { authorise } from '../staff/pins.js';
import { useCase } from '../use-case.js';
import { forCheck } from './check-access.js';

const START_WITHIN = 10 * SECOND;
const GUEST_TOKEN_LIFETIME = 12 * HOUR;

interface Seating {
  table?: string;
  name?: string;
  guests?: number;
}

export const listChecks = useCase(atLocation('read_orders'), async ({ location }, { store }) =>
  (await store.checks.openAt(location.id)).map((check) => checkView(check, 'staff')),
);

export const readCheck = useCase(forCheck('read_orders', { guestsToo: true }), ({ order, by }) =>
  Promise.resolve(checkView(order, audienceOf(by))),
);

export const openCheck = useCase(
  atLocation('take_payments'),
  async (caller, context, body: Seating, idempotencyKey: string = newId()) => {
    const { store } = context;
    const { location } = caller;
    const by = await authorise(context, caller, location);
    if (isRefused(by)) return by;
    const request = { by, body, idempotencyKey };
    const [id, fingerprint] = [idFor(`${location.id}/checks`, request), fingerprintOf(request)];
    const claim =
      (await store.checkouts.find(id)) ??
      (await seat(context, location, body, { id, fingerprint, by }));
    const refused = 'fingerprint' in claim ? outcomeOf(claim, fingerprint, null) : claim;
    if (refused) return refused;

    const check = await store.orders.existing(id);
    const { version, ...state } = check;
    if (version === 1) await start(context, state);
    return checkView(check, 'staff');
  },
);

async function seat(
  context: Context,
  location: Location,
  { table: tableId, ...party }: Seating,
  { id, fingerprint, by }: { id: string; fingerprint: string; by: Actor },
): Promise<ClaimWithOrder | Refused> {
  const { store } = context;
  const table = tableId === undefined ? null : await store.tables.get(location.id, tableId);
  if (tableId !== undefined && !table) return noSuchTable(tableId, 'invalid_request');
  const max = CHECK_LIMITS.openPerLocation;
  if ((await store.checks.countOpenAt(location.id)) >= max)
    return refuse('too_large', phrase('A location has at most {max} open checks.', { max }));
  const hasTestKeys = isTestMode(await cardFieldsAt(context, location));
  const draft = draftCheck(
    id,
    { location, now: Date.now() },
    { ...party, table, code: newShortCode() },
    { by, correlationId: correlationId(), hasTestKeys },
  );
  return store.checks.open(draft, fingerprint);
}

/** If this fails, the caller's repeat starts the workflow, or else the sweep does. */
async function start({ temporal }: Context, check: Order): Promise<void> {
  const options = { ...startOptionsFor(check), args: [check] };
  const startWith = (changed = {}): Promise<unknown> =>
    temporal.workflow.start(CHECK_WORKFLOW, {
      ...options,
      ...changed,
      workflowIdReusePolicy: 'REJECT_DUPLICATE',
    });
  try {
    await withinMs(temporal, START_WITHIN, () =>
      startWith().catch((error: unknown) => {
        if (!isInvalidArgument(error)) throw error;
        // Until its first worker has run, Temporal does not know the search attributes.
        return startWith({ typedSearchAttributes: [] });
      }),
    );
  } catch (error) {
    if (!(error instanceof WorkflowExecutionAlreadyStartedError)) throw error;
  }
}

/** The code is on the waiter's screen and the bill, and ends with the check. A table's number would be no secret. */
export const joinCheck = useCase(
  evenIfSuspended(anyoneAtLocation),
  async ({ location, ip }, { store, limits, tokens }, code: string) => {
    if (!location.tableService?.guestsMayJoin)
      return refuse('forbidden', 'Please ask the staff to add to your check, or to pay it.');
    const guesser = `${location.id} ${networkOf(ip)}`;
    const limited = await limits.checkCodes.take(guesser);
    if (limited) return limited;
    const [check] = await store.checks.openAt(location.id, { 'check.code': cleanShortCode(code) });
    if (!check)
      return refuse('invalid_request', 'No open check has that code. Ask your waiter.', 'code');
    await limits.checkCodes.giveBack(guesser);
    const claims = { kind: 'guest', orderId: check.id } as const;
    const accessToken = await tokens.sign(claims, Date.now() + GUEST_TOKEN_LIFETIME);
    return { id: check.id, accessToken };
  },
);
