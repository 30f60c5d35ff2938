import type { WorkflowHandle } from '@temporalio/client';
import type { Request } from '../../domain/orders/edit.js';
import type { StoredOrder } from '../../domain/orders/order.js';
import { refuseIfNotPayable } from '../../domain/orders/pay.js';
import { lastPaymentOf } from '../../domain/orders/undo-payment.js';
import { orderView, type OrderView } from '../../domain/orders/view.js';
import { BEING_RECOVERED, isRefused, type Refused } from '../../domain/refusal.js';
import type { Approval } from '../../domain/staff/access.js';
import { refuseIfVersion1 } from '../../domain/versions/v1/till.js';
import { adjustOrder, undoPayment } from '../../workflows/contract.js';
import { forOrder, type Caller } from '../access.js';
import { drawerFor } from '../books/drawers.js';
import type { Context } from '../context.js';
import { fingerprintOf, idFor } from '../idempotency.js';
import { authorise } from '../staff/pins.js';
import { useCase, type Origin } from '../use-case.js';
import { askOrderOnce, earlierOutcome } from './ask-order.js';
import type { AskedAdjustment } from '../../domain/orders/commands.js';
import { openDrawer } from '../books/open-drawer.js';

const access = forOrder('take_payments');

export const adjust = useCase(
  access,
  (caller, context, adjustment: AskedAdjustment, idempotencyKey: string) =>
    changeAtTill(caller, context, {
      approval: adjustment.kind,
      body: adjustment,
      idempotencyKey,
      update: (workflow, request) =>
        workflow.executeUpdate(adjustOrder, {
          args: [{ ...request, adjustment }],
          updateId: request.key,
        }),
    }),
);

export const undoLastPayment = useCase(
  access,
  (caller, context, reason: string, idempotencyKey: string) =>
    changeAtTill(caller, context, {
      approval: 'void',
      body: { reason },
      idempotencyKey,
      async check({ locationId, cash }) {
        const last = lastPaymentOf(caller.order);
        const drawer = 'entry' in last ? cash[last.entry]?.drawer : undefined;
        const open = drawer && (await drawerFor(context.store, null, { locationId }, drawer));
        return isRefused(open) ? open : null;
      },
      update: (workflow, request) =>
        workflow.executeUpdate(undoPayment, {
          args: [{ ...request, undo: { reason } }],
          updateId: request.key,
        }),
    }),
);

interface Change {
  approval: Approval;
  body: object;
  idempotencyKey: string;
  check?: (order: StoredOrder) => Promise<Refused | null>;
  update: (workflow: WorkflowHandle, request: Request) => Promise<unknown>;
}

async function changeAtTill(
  caller: Caller & Origin & { order: StoredOrder },
  context: Context,
  change: Change,
): Promise<OrderView | Refused> {
  const { order } = caller;
  const repeatable = { ...change, by: caller.by };
  const asked = {
    key: idFor(`${order.id}/till`, repeatable),
    fingerprint: fingerprintOf(repeatable),
    by: caller.by,
  };

  const firstTry = async (): Promise<StoredOrder | Refused> => {
    const by =
      refuseIfNotPayable(order) ??
      refuseIfVersion1(order) ??
      (await change.check?.(order)) ??
      (await authorise(
        context,
        caller,
        await context.store.locations.ofOrder(order),
        change.approval,
      ));
    if (isRefused(by)) return by;
    const changed = await askOrderOnce(context, order, asked, {
      update: (workflow) => change.update(workflow, { ...asked, by }),
      unheard: (latest) => refuseIfNotPayable(latest) ?? BEING_RECOVERED,
    });
    const undone = isRefused(changed)
      ? undefined
      : changed.cash.slice(order.cash.length).find(({ isUndo }) => isUndo);
    openDrawer(context, order.locationId, undone?.drawer, asked.key);
    return changed;
  };
  const outcome = (await earlierOutcome(context.store, order, asked)) ?? (await firstTry());
  return isRefused(outcome) ? outcome : orderView(outcome, 'staff');
}
