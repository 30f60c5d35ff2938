import { z } from 'zod';
import {
  adjustCheck,
  askForBill,
  closeAsWalkOut,
  closeCheck,
  moveOnCheck,
  voidDishes,
} from '../../../application/tables/changes.js';
import { joinCheck, listChecks, openCheck, readCheck } from '../../../application/tables/checks.js';
import { addRound, fireCourse } from '../../../application/tables/rounds.js';
import { sliceOf } from '../../../platform/page.js';
import {
  checkSchema,
  courseSchema,
  guestsSchema,
  linesOfCheck,
  roundSchema,
  seatSchema,
  unitsSchema,
} from '../../../schemas/check.js';
import {
  anyIdSchema,
  approvalHeader,
  idSchema,
  keyHeaders,
  nameSchema,
  pageOf,
  reasonSchema,
  shortPageQuery,
} from '../../../schemas/fields.js';
import { adjustmentSchema } from '../../../schemas/order.js';
import { created, ok } from '../../replies.js';
import { route } from '../../route.js';

const path = '/v1/checks/{check}';
const optionalKey = keyHeaders.partial();
const lines = linesOfCheck(unitsSchema);

export const checkRoutes = [
  route({
    method: 'post',
    path: '/v1/locations/{location}/checks',
    summary: 'Seat a table that has no open check or, with no `table`, open a tab',
    useCase: openCheck,
    headers: optionalKey,
    body: z.strictObject({
      table: idSchema.optional(),
      name: nameSchema.optional(),
      guests: guestsSchema.optional(),
    }),
    answer: checkSchema,
    statuses: [201],
    call: async ({ headers, body }, run) => created(await run(body, headers['idempotency-key'])),
  }),

  route({
    method: 'get',
    path: '/v1/locations/{location}/checks',
    summary: 'List the open checks, the oldest first. Closed ones are among the orders',
    useCase: listChecks,
    query: shortPageQuery,
    answer: pageOf(checkSchema),
    call: async ({ query }, run) => ok(sliceOf(await run(), query)),
  }),

  route({
    method: 'post',
    path: '/v1/locations/{location}/check-tokens',
    summary: 'Join an open check as a guest, by its `code`',
    useCase: joinCheck,
    body: z.strictObject({ code: z.string().min(1).max(30) }),
    answer: z.object({ id: z.string(), accessToken: z.string() }),
    statuses: [201],
    call: async ({ body }, run) => created(await run(body.code)),
  }),

  route({
    method: 'get',
    path,
    summary: 'Read a check',
    useCase: readCheck,
    answer: checkSchema,
    call: async (_, run) => ok(await run()),
  }),

  route({
    method: 'post',
    path: `${path}/rounds`,
    summary: 'Add a round. Courses from 2 are held until they are fired, and drinks go at once',
    useCase: addRound,
    headers: keyHeaders,
    body: roundSchema,
    answer: checkSchema,
    statuses: [201],
    call: async ({ headers, body }, run) => created(await run(body, headers['idempotency-key'])),
  }),

  route({
    method: 'post',
    path: `${path}/fire`,
    summary: 'Fire a course, so that its dishes are cooked to finish together',
    useCase: fireCourse,
    headers: optionalKey,
    body: z.strictObject({ course: courseSchema }),
    answer: checkSchema,
    call: async ({ headers, body }, run) => ok(await run(body.course, headers['idempotency-key'])),
  }),

  route({
    method: 'post',
    path: `${path}/moves`,
    summary:
      'Move the party, some dishes or the waiter. `toCheck` with no `lines` merges the checks',
    useCase: moveOnCheck,
    headers: optionalKey.extend(approvalHeader),
    body: z.union([
      z.strictObject({ table: idSchema }),
      z.strictObject({ toCheck: anyIdSchema, lines: lines.optional() }),
      z.strictObject({ seat: seatSchema.nullable(), lines }),
      z.strictObject({ waiter: anyIdSchema }),
      z.strictObject({ guests: guestsSchema }),
    ]),
    answer: checkSchema,
    call: async ({ headers, body }, run) => ok(await run(body, headers['idempotency-key'])),
  }),

  route({
    method: 'post',
    path: `${path}/adjustments`,
    summary: 'Comp or discount some dishes of an open check or, with no `lines`, all of them',
    useCase: adjustCheck,
    headers: keyHeaders.extend(approvalHeader),
    body: adjustmentSchema,
    answer: checkSchema,
    call: async ({ headers, body }, run) => ok(await run(body, headers['idempotency-key'])),
  }),

  route({
    method: 'post',
    path: `${path}/voids`,
    summary: 'Take dishes off a check, and out of the kitchen. What was started is waste',
    useCase: voidDishes,
    headers: keyHeaders.extend(approvalHeader),
    body: z.strictObject({ lines, reason: reasonSchema }),
    answer: checkSchema,
    call: async ({ headers, body }, run) => ok(await run(body, headers['idempotency-key'])),
  }),

  route({
    method: 'post',
    path: `${path}/bill`,
    summary: 'Note that the table has asked for its bill. Its next round takes that back',
    useCase: askForBill,
    headers: optionalKey,
    answer: checkSchema,
    call: async ({ headers }, run) => ok(await run(headers['idempotency-key'])),
  }),

  route({
    method: 'post',
    path: `${path}/close`,
    summary: 'Close a check whose `due` is 0, and charge its cards. An empty one becomes void',
    useCase: closeCheck,
    headers: optionalKey,
    answer: checkSchema,
    call: async ({ headers }, run) => ok(await run(headers['idempotency-key'])),
  }),

  route({
    method: 'post',
    path: `${path}/walk-out`,
    summary: 'As a manager, close a check whose guests have left without paying',
    useCase: closeAsWalkOut,
    headers: keyHeaders.extend(approvalHeader),
    body: z.strictObject({ reason: reasonSchema }),
    answer: checkSchema,
    call: async ({ headers, body }, run) => ok(await run(body.reason, headers['idempotency-key'])),
  }),
];
