import { z } from 'zod';
import { listRefunds, refundOrder } from '../../../application/payments/refunds.js';
import { LIMITS } from '../../../domain/limits.js';
import { REFUND_STATUSES, type Refund } from '../../../domain/payments/refunds.js';
import { iso } from '../../../domain/time.js';
import { sliceOf } from '../../../platform/page.js';
import {
  actorSchema,
  approvalHeader,
  idSchema,
  keyHeaders,
  noteSchema,
  pageOf,
  shortPageQuery,
  timeSchema,
} from '../../../schemas/fields.js';
import { created, ok } from '../../replies.js';
import { route } from '../../route.js';
import { drawerField } from '../../../schemas/order.js';

const path = '/v1/orders/{order}/refunds';

const lines = z
  .array(z.strictObject({ id: idSchema, quantity: z.int().min(1) }))
  .max(LIMITS.linesPerOrder);
const refundSchema = z
  .object({
    id: z.string(),
    amount: z.int(),
    status: z.enum(REFUND_STATUSES),
    lines,
    parts: z
      .array(
        z.object({
          method: z.string(),
          amount: z.int(),
          rounding: z.int().optional().meta({ description: 'Added to cash to make coins.' }),
          status: z.enum(REFUND_STATUSES),
        }),
      )
      .meta({
        description:
          'What goes back to each tender. Asking for the same lines again tries only the failed parts.',
      }),
    reason: z.string().nullable(),
    by: actorSchema,
    createdAt: timeSchema,
  })
  .meta({ id: 'Refund' });

export type RefundView = z.infer<typeof refundSchema>;

export const refundRoutes = [
  route({
    method: 'get',
    path,
    summary: "List an order's refunds",
    useCase: listRefunds,
    query: shortPageQuery,
    answer: pageOf(refundSchema),
    call: async ({ query }, run) => ok(sliceOf((await run()).map(view), query)),
  }),

  route({
    method: 'post',
    path,
    summary: 'Refund some lines of a completed order, an amount, or with neither all that is left',
    useCase: refundOrder,
    headers: keyHeaders.extend(approvalHeader),
    body: z.strictObject({
      lines: lines.min(1).optional(),
      amount: z.int().min(1).optional(),
      reason: noteSchema.optional(),
      ...drawerField,
    }),
    answer: refundSchema,
    statuses: [201],
    call: async ({ headers, body }, run) =>
      created(await run(body, headers['idempotency-key']), view),
  }),
];

function view({ id, amount, status, lines, reason, by, createdAt, ...refund }: Refund): RefundView {
  const parts = refund.parts.map(({ tenderId, ...part }) => part);
  return { id, amount, status, lines, parts, reason, by, createdAt: iso(createdAt) };
}
