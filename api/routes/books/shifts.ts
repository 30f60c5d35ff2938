import { z } from 'zod';
import {
  closeShift,
  listShifts,
  moveCash,
  openShift,
  readShift,
  reportView,
  shiftView,
} from '../../../application/books/shifts.js';
import { MOVEMENT_KINDS } from '../../../domain/books/drawers/shift.js';
import { phrase } from '../../../domain/language/phrase.js';
import { mapPage } from '../../../platform/page.js';
import {
  approvalHeader,
  daySchema,
  keyHeaders,
  moneySchema,
  pageOf,
  pageQuery,
  reasonSchema,
  timeSchema,
} from '../../../schemas/fields.js';
import { created, ok } from '../../replies.js';
import { route } from '../../route.js';

const path = '/v1/locations/{location}/shifts';
const amount = z.int();
/** A drawer opens and closes only once, so a key serves only to get the first answer again. */
const optionalKey = keyHeaders.partial();

const shiftSchema = z.object({
  id: z.string(),
  drawer: z.string(),
  drawerName: z.string().optional(),
  day: daySchema,
  float: amount,
  openedAt: timeSchema,
  openedByName: z.string().optional(),
  closedAt: timeSchema.nullable(),
  countedByName: z.string().optional(),
  expected: amount.nullable(),
  counted: amount.nullable(),
  difference: amount.nullable().meta({ description: 'Below 0, cash is short.' }),
});
const reportSchema = shiftSchema.extend({
  usedBy: z.array(z.string()).meta({ description: 'The names of all who moved cash in it.' }),
  figures: z
    .object({
      cash: z.object({
        taken: amount,
        returned: amount,
        refunded: amount,
        paidIn: amount,
        paidOut: amount,
        dropped: amount,
      }),
      expected: amount,
      location: z
        .object({
          sales: amount,
          discounts: amount,
          comps: amount,
          tax: amount,
          tips: amount,
          refunds: amount,
          cards: amount,
          loads: amount,
          valueAccounts: amount,
          external: z.array(z.object({ name: z.string(), amount })),
        })
        .meta({ description: "The whole location's, while the shift was open." }),
    })
    .nullable()
    .meta({ description: 'Null for a cashier until the count is in, which keeps it blind.' }),
});
const movementSchema = z.strictObject({
  kind: z.enum(MOVEMENT_KINDS),
  amount: moneySchema.default(0),
  reason: reasonSchema,
});

export type ShiftView = z.infer<typeof shiftSchema>;
export type ShiftReportView = z.infer<typeof reportSchema>;

export const shiftRoutes = [
  route({
    method: 'post',
    path: '/v1/locations/{location}/drawers/{drawer}/shifts',
    summary: "Open a shift with a float. Opened at a screen, the drawer becomes that screen's",
    useCase: openShift,
    headers: optionalKey,
    body: z.strictObject({ float: moneySchema }),
    answer: shiftSchema,
    statuses: [201],
    call: async ({ params, headers, body }, run) =>
      created(await run(params.drawer, body.float, headers['idempotency-key']), shiftView),
  }),

  route({
    method: 'get',
    path,
    summary: 'List the shifts, the latest first',
    useCase: listShifts,
    query: pageQuery,
    answer: pageOf(shiftSchema),
    call: async ({ query }, run) => ok(mapPage(await run(query), shiftView)),
  }),

  route({
    method: 'get',
    path: `${path}/{shift}`,
    summary: "Read a shift's X report or, once it is closed, its Z report",
    useCase: readShift,
    answer: reportSchema,
    call: async ({ params }, run) => ok(await run(params.shift), reportView),
  }),

  route({
    method: 'post',
    path: `${path}/{shift}/movements`,
    summary: 'Pay cash in or out, drop it in the safe, or open the drawer with no sale',
    useCase: moveCash,
    headers: keyHeaders.extend(approvalHeader),
    body: movementSchema.refine((body) => (body.kind === 'no_sale') === (body.amount === 0), {
      path: ['amount'],
      error: phrase('must be above 0, unless the drawer is only opened').key,
    }),
    answer: movementSchema.extend({ id: z.string() }),
    statuses: [201],
    call: async ({ params, headers, body }, run) =>
      created(await run(params.shift, body, headers['idempotency-key'])),
  }),

  route({
    method: 'post',
    path: `${path}/{shift}/close`,
    summary: 'Close a shift with what was counted in its drawer, float included',
    useCase: closeShift,
    headers: optionalKey,
    body: z.strictObject({ counted: moneySchema }),
    answer: shiftSchema.extend({
      openChecks: z
        .array(z.string())
        .meta({ description: 'The ids of the checks that are still open.' }),
    }),
    call: async ({ params, headers, body }, run) =>
      ok(await run(params.shift, body.counted, headers['idempotency-key'])),
  }),
];
