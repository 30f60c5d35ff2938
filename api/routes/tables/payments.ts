import { z } from 'zod';
import { holdCard, payCheck } from '../../../application/tables/payments.js';
import { phrase } from '../../../domain/language/phrase.js';
import { isRefused, type Refused } from '../../../domain/refusal.js';
import { CHECK_LIMITS } from '../../../domain/tables/check.js';
import type { PaidCheck } from '../../../domain/tables/view.js';
import { linesOfCheck, paidCheckSchema, seatSchema, unitsSchema } from '../../../schemas/check.js';
import { keyHeaders, moneySchema } from '../../../schemas/fields.js';
import {
  cardPaymentSchema,
  drawerField,
  externalPaymentSchema,
  readerPaymentSchema,
  valuePaymentSchema,
} from '../../../schemas/order.js';
import type { Reply } from '../../replies.js';
import { route } from '../../route.js';

const path = '/v1/checks/{check}';

const sharedBy = z.int().min(1).max(CHECK_LIMITS.sharers).optional();
const part = {
  seat: seatSchema.optional(),
  lines: linesOfCheck(
    unitsSchema.extend({ sharedBy: sharedBy.meta({ description: 'Pays one share of so many.' }) }),
  ).optional(),
  tip: moneySchema.optional().meta({ description: 'On top of the part.' }),
};
const held = { amount: moneySchema.min(1) };

export const checkPaymentRoutes = [
  route({
    method: 'post',
    path: `${path}/payments`,
    summary: 'Pay an `amount`, a `seat`, some `lines` or, with none of them, all that is due',
    useCase: payCheck,
    headers: keyHeaders,
    body: z
      .discriminatedUnion('method', [
        cardPaymentSchema.extend(part),
        z.strictObject({
          method: z.literal('cash'),
          amount: z.int().optional().meta({ description: 'Below 0 gives cash back.' }),
          ...drawerField,
          ...part,
        }),
        externalPaymentSchema.extend(part),
        valuePaymentSchema.extend(part),
        readerPaymentSchema.extend(part),
        z
          .strictObject({ method: z.literal('tab'), amount: z.int().min(1).optional(), ...part })
          .meta({ description: 'The card that the check holds.' }),
      ])
      .refine(({ seat, lines }) => seat === undefined || lines === undefined, {
        path: ['lines'],
        error: phrase('and seat cannot be given together').key,
      })
      .meta({
        description:
          'Beside `seat` or `lines`, `amount` must be what they come to. The answer is 202 while a reader or a bank waits: send the same request again for the outcome.',
      }),
    answer: paidCheckSchema,
    statuses: [200, 202],
    call: async ({ headers, body }, run) => reply(await run(body, headers['idempotency-key'])),
  }),

  route({
    method: 'post',
    path: `${path}/card`,
    summary: 'Hold an `amount` on a card for a tab. It is let go at the close, unless it has paid',
    useCase: holdCard,
    headers: keyHeaders,
    body: z.discriminatedUnion('method', [
      cardPaymentSchema.extend(held),
      readerPaymentSchema.extend(held),
    ]),
    answer: paidCheckSchema,
    statuses: [200, 202],
    call: async ({ headers, body }, run) => reply(await run(body, headers['idempotency-key'])),
  }),
];

function reply(paid: PaidCheck | Refused): Reply<PaidCheck> | Refused {
  return isRefused(paid) ? paid : { status: paid.isDecided ? 200 : 202, body: paid };
}
