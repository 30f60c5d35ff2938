import type { Location } from '../../domain/locations/location.js';
import type { AskedAdjustment } from '../../domain/orders/commands.js';
import type { Order } from '../../domain/orders/order.js';
import { hasStartedCooking, isClosed } from '../../domain/orders/status.js';
import { isRefused, refuse, type Refused } from '../../domain/refusal.js';
import { isInCharge } from '../../domain/staff/access.js';
import type { CheckChange } from '../../domain/tables/changes.js';
import { chargePercentOf, detailsOf, dishesOn, roundsOf } from '../../domain/tables/check.js';
import type { Units } from '../../domain/tables/details.js';
import { noSuchTable } from '../../domain/tables/table.js';
import { checkView } from '../../domain/tables/view.js';
import type { Store } from '../../store/store.js';
import { adjust } from '../orders/adjust.js';
import { useCase } from '../use-case.js';
import { askCheck } from './ask-check.js';
import { forCheck } from './check-access.js';
import { waitersAt } from './tables.js';

export type Move =
  | { table: string }
  | { toCheck: string; lines?: Units[] }
  | { seat: number | null; lines: Units[] }
  | { waiter: string }
  | { guests: number };

const access = forCheck('take_payments');

export const moveOnCheck = useCase(
  access,
  async (caller, context, body: Move, idempotencyKey?: string) =>
    askCheck(caller, context, {
      body,
      idempotencyKey,
      approval: (await escapesCharge(context.store, caller.order, body)) ? 'discount' : null,
      prepare: (location) => changeFor(context.store, location, body),
    }),
);

/** Whether a move takes dishes out of a large party's service charge. */
async function escapesCharge(store: Store, check: Order, move: Move): Promise<boolean> {
  if ('guests' in move) return chargePercentOf(check, move.guests) < chargePercentOf(check);
  const other = 'toCheck' in move ? await store.orders.get(move.toCheck) : null;
  if (!other?.check || other.locationId !== check.locationId) return false;
  const joining = 'lines' in move && other.lines.length > 0 ? 0 : (detailsOf(check).guests ?? 0);
  return chargePercentOf(other, (other.check.guests ?? 0) + joining) < chargePercentOf(check);
}

async function changeFor(
  store: Store,
  location: Location,
  move: Move,
): Promise<CheckChange | Refused> {
  if ('seat' in move) return { kind: 'seat', ...move };
  if ('guests' in move) return { kind: 'party', ...move };
  if ('table' in move) {
    const table = await store.tables.get(location.id, move.table);
    return table
      ? { kind: 'table', tableId: table.id, name: table.name }
      : noSuchTable(move.table, 'invalid_request');
  }
  if ('waiter' in move)
    return (await waitersAt(store, location)).some(({ id }) => id === move.waiter)
      ? { kind: 'party', ...move }
      : refuse('invalid_request', 'Nobody who serves here has that id.', 'waiter');

  const other = await store.orders.get(move.toCheck);
  if (!other?.check || other.locationId !== location.id)
    return refuse('invalid_request', 'This location has no such check.', 'toCheck');
  return isClosed(other)
    ? refuse('too_late', 'That check is closed.', 'toCheck')
    : { kind: 'give', ...move };
}

export const adjustCheck = useCase(
  access,
  async (caller, context, adjustment: AskedAdjustment, idempotencyKey: string) => {
    const adjusted = await adjust.run(caller, context, adjustment, idempotencyKey);
    if (isRefused(adjusted)) return adjusted;
    return checkView(await context.store.orders.existing(adjusted.id), 'staff');
  },
);

export const voidDishes = useCase(
  access,
  async (caller, context, body: { lines: Units[]; reason: string }, idempotencyKey: string) => {
    const named = dishesOn(caller.order).filter(({ id }) =>
      body.lines.some((line) => line.id === id),
    );
    const wasFired = (await context.store.orders.getMany(roundsOf(named))).some(
      (order) => order.round?.heldUntil === null || hasStartedCooking(order),
    );
    return askCheck(caller, context, {
      body,
      idempotencyKey,
      approval: wasFired ? 'void' : null,
      prepare: () => ({ kind: 'void', ...body, wasFired }),
    });
  },
);

export const askForBill = useCase(
  forCheck('take_payments', { guestsToo: true }),
  (caller, context, idempotencyKey?: string) => {
    const change = { kind: 'bill' } as const;
    return askCheck(caller, context, { body: change, idempotencyKey, prepare: () => change });
  },
);

/** Closing a check that is closed already succeeds, so that two waiters may both tap. */
export const closeCheck = useCase(access, async (caller, context, idempotencyKey?: string) => {
  const change = { kind: 'close' } as const;
  const closed = await askCheck(caller, context, {
    body: change,
    idempotencyKey,
    prepare: () => change,
  });
  if (!isRefused(closed) || closed.refusal.code !== 'too_late') return closed;
  return checkView(await context.store.orders.existing(caller.order.id), 'staff');
});

/** A waiter always needs a manager's PIN for this, whatever the location's `approvals` are. */
export const closeAsWalkOut = useCase(
  access,
  (caller, context, reason: string, idempotencyKey: string) => {
    const change = { kind: 'walk_out', reason } as const;
    return askCheck(caller, context, {
      body: change,
      idempotencyKey,
      approval: 'comp',
      prepare: (_, { by }) =>
        Promise.resolve(
          isInCharge(by.role) || by.approvedBy
            ? change
            : refuse('approval_needed', "This needs a manager's PIN."),
        ),
    });
  },
);
