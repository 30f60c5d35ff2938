import { z } from 'zod';
import {
  changeReader,
  deleteReader,
  listReaders,
  pairReader,
  playGuest,
  type ListedReader,
} from '../../../application/payments/readers.js';
import { PAYMENT_PROVIDERS } from '../../../domain/locations/location.js';
import { turnAt } from '../../../domain/payments/readers.js';
import { sliceOf } from '../../../platform/page.js';
import { SANDBOX_ANSWERS } from '../../../domain/payments/sandbox.js';
import {
  anyIdSchema,
  keyHeaders,
  moneySchema,
  nameSchema,
  pageOf,
  shortPageQuery,
} from '../../../schemas/fields.js';
import { created, noContent, ok } from '../../replies.js';
import { route } from '../../route.js';

const path = '/v1/locations/{location}/readers';

const settings = {
  name: nameSchema,
  screen: anyIdSchema.nullable().default(null).meta({
    description: 'The paired till or kiosk that it stands at. A kiosk can use only its own.',
  }),
  asksForTip: z.boolean().default(false),
};
const readerSchema = z.object({
  id: z.string(),
  name: z.string(),
  screen: z.string().nullable(),
  asksForTip: z.boolean(),
  provider: z.enum(PAYMENT_PROVIDERS),
  status: z.enum(['ready', 'pairing', 'code_expired', 'other_account']),
  pairingCode: z.string().optional().meta({ description: 'To type on a Square Terminal.' }),
  payment: z
    .object({ id: z.string(), order: z.string(), amount: z.int() })
    .nullable()
    .meta({ description: 'The one whose turn it is.' }),
});
export type ReaderView = z.infer<typeof readerSchema>;

export const readerRoutes = [
  route({
    method: 'get',
    path,
    summary: 'List the card readers',
    useCase: listReaders,
    query: shortPageQuery,
    answer: pageOf(readerSchema),
    call: async ({ query }, run) => ok(sliceOf((await run()).map(view), query)),
  }),

  route({
    method: 'post',
    path,
    summary: "Pair a card reader with the location's account at its provider",
    useCase: pairReader,
    headers: keyHeaders.partial(),
    body: z.strictObject({
      ...settings,
      registrationCode: z.string().trim().min(1).max(100).optional().meta({
        description:
          "The code that a Stripe reader shows. For Square, leave it out to get a `pairingCode`, or give a paired device's id.",
      }),
    }),
    answer: readerSchema,
    statuses: [201],
    call: async ({ headers, body }, run) =>
      created(await run(body, headers['idempotency-key']), view),
  }),

  route({
    method: 'post',
    path: `${path}/{reader}/settings`,
    summary: 'Rename or move a card reader',
    useCase: changeReader,
    body: z.strictObject(settings),
    answer: readerSchema,
    call: async ({ params, body }, run) => ok(await run(params.reader, body), view),
  }),

  route({
    method: 'delete',
    path: `${path}/{reader}`,
    summary: 'Remove a card reader. A payment that is on it goes on to its end',
    useCase: deleteReader,
    call: async ({ params }, run) => noContent(await run(params.reader)),
  }),

  route({
    method: 'post',
    path: `${path}/{reader}/sandbox`,
    summary: "Play the guest at a sandbox location's reader",
    useCase: playGuest,
    body: z.strictObject({ answer: z.enum(SANDBOX_ANSWERS), tip: moneySchema.default(0) }),
    call: async ({ params, body }, run) =>
      noContent(await run(params.reader, body.answer, body.tip)),
  }),
];

function view(reader: ListedReader): ReaderView {
  const { id, name, screen, asksForTip, provider, code } = reader;
  const [status, turn] = [statusOf(reader), turnAt(reader, Date.now())];
  return {
    ...{ id, name, screen, asksForTip, provider, status },
    pairingCode: status === 'pairing' ? code?.text : undefined,
    payment: turn && {
      id: turn.key.slice(turn.orderId.length + 1),
      order: turn.orderId,
      amount: turn.amount,
    },
  };
}

function statusOf({ isCurrent, device, code }: ListedReader): ReaderView['status'] {
  if (!isCurrent) return 'other_account';
  if (device !== null) return 'ready';
  return code && code.until > Date.now() ? 'pairing' : 'code_expired';
}
