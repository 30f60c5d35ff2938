import { z } from 'zod';
import { cashDueOn, isClosed } from '../../domain/order/status.js';
import { orderView } from '../../domain/order/view.js';
import { refuse } from '../../domain/refusal.js';
import { flagOrder } from '../../workflows/contract.js';
import { forOrder } from '../access.js';
import { askOrder } from '../ask-order.js';
import { ok, route } from '../route.js';
import { orderSchema } from '../schemas/order.js';

export const cashRoutes = [
  route(
    {
      method: 'post',
      path: '/v1/orders/{order}/cash',
      summary: "Note that the counter has an open order's cash, ahead of the hand-over",
      access: forOrder('take_cash'),
      body: z.strictObject({
        taken: z.int().min(0).meta({ description: 'In all, so that a repeat changes nothing.' }),
      }),
      answer: orderSchema,
    },
    async ({ order, body: { taken: cashTaken } }, { store, temporal }) => {
      if (isClosed(order)) return refuse('too_late', 'This order is closed.');
      if (cashDueOn({ ...order, cashTaken }) < 0)
        return refuse('conflict', 'That is more than this order owes in cash.', 'taken');
      const refused = await askOrder(temporal, order, (workflow) =>
        workflow.executeUpdate(flagOrder, { args: [{ cashTaken }] }),
      );
      return refused ?? ok(orderView(await store.orders.existing(order.id), 'staff'));
    },
  ),
];
