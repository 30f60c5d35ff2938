import { isRefused } from '../../domain/refusal.js';
import { draftRound, type AskedRound } from '../../domain/tables/draft.js';
import { correlationId } from '../../platform/correlation.js';
import { placeOrder } from '../../workflows/contract.js';
import { idFor } from '../idempotency.js';
import { loadPricingContext } from '../menu/shop.js';
import { askOrder } from '../orders/ask-order.js';
import { useCase } from '../use-case.js';
import { askCheck } from './ask-check.js';
import { forCheck } from './check-access.js';

export const addRound = useCase(
  { ...forCheck('edit_orders', { guestsToo: true }), isOpenWhileSuspended: false },
  async (caller, context, body: AskedRound, idempotencyKey: string) => {
    const { store } = context;
    const { order: known } = caller;
    const check = await askCheck(caller, context, {
      body,
      idempotencyKey,
      async prepare(location, { key, by }) {
        const pricing = await loadPricingContext(store, location, { ...body, type: 'dine_in' }, by);
        const orders = draftRound(known, pricing, body, {
          by,
          correlationId: correlationId(),
          hasTestKeys: known.policy.hasTestKeys,
          idOf: (course) => idFor(key, { by, idempotencyKey: `${course}`, body: null }),
        });
        return isRefused(orders) ? orders : { kind: 'round', orders };
      },
    });
    if (isRefused(check)) return check;

    // As after a checkout, the answer waits until the kitchen has the tickets.
    const added = check.orders.filter((id) => !known.check?.rounds.includes(id));
    const waiting = (await store.orders.getMany(added)).filter(({ routedAt }) => routedAt === null);
    await Promise.all(
      waiting.map((order) =>
        askOrder(context, order, (workflow) =>
          workflow.executeUpdate(placeOrder, { updateId: 'checkout' }),
        ),
      ),
    );
    return check;
  },
);

export const fireCourse = useCase(
  forCheck('run_service'),
  (caller, context, course: number, idempotencyKey?: string) => {
    const change = { kind: 'fire', course } as const;
    return askCheck(caller, context, { body: change, idempotencyKey, prepare: () => change });
  },
);
