import { z } from 'zod';
import { phrase } from '../../../domain/language/phrase.js';
import { MOVEMENT_KINDS } from '../../../domain/stock/movements.js';
import { STAFF_MOVEMENTS } from '../../../domain/stock/staff-movements.js';
import {
  commaSeparated,
  idempotencyKeySchema,
  idSchema,
  moneySchema,
  noteSchema,
  pageOf,
  pageQuery,
  shortPageQuery,
} from '../../../schemas/fields.js';
import {
  amountSchema,
  ingredientSchema,
  ingredientView,
  movementSchema,
  quantitySchema,
} from '../../../schemas/stock.js';
import {
  listCookingStock,
  listIngredientMovements,
  listMovements,
  makeBatches,
  recordMovement,
  reverseMovement,
  transferStock,
} from '../../../application/stock/movements.js';
import { created, ok } from '../../replies.js';
import { route } from '../../route.js';

const path = '/v1/locations/{location}/ingredients/{ingredient}';
const MAX_BATCHES = 1000;

const keyed = z.object({ 'idempotency-key': idempotencyKeySchema });
const posting = { method: 'post' as const, answer: ingredientSchema, statuses: [201] };
const amount = {
  quantity: amountSchema,
  unit: idSchema.optional().meta({
    description:
      "A measure such as kg, or a purchase unit's id. Without it, the quantity is in whole recipe units.",
  }),
};
const movementBody = z
  .strictObject({
    kind: z.enum(STAFF_MOVEMENTS),
    ...amount,
    reason: noteSchema.optional(),
    price: moneySchema.optional().meta({ description: 'What a delivery cost in all.' }),
    isShelfOnly: z.boolean().optional().meta({
      description:
        'The count left out what is cooking or waits to be handed over, so Hotpass adds that.',
    }),
  })
  .refine(({ kind, price }) => price === undefined || kind === 'delivery', {
    path: ['price'],
    error: phrase('is for a delivery only').key,
  })
  .refine(({ kind, isShelfOnly }) => !isShelfOnly || kind === 'count', {
    path: ['isShelfOnly'],
    error: phrase('is for a count only').key,
  });

export const stockMovementRoutes = [
  route({
    ...posting,
    path: `${path}/movements`,
    summary: 'Record a delivery, waste or a count',
    useCase: recordMovement,
    headers: keyed.partial(),
    body: movementBody,
    call: async ({ params: { ingredient }, headers, body }, run) =>
      created(
        await run({ ingredient, idempotencyKey: headers['idempotency-key'], body }),
        ingredientView,
      ),
  }),

  route({
    ...posting,
    path: `${path}/transfers`,
    summary: 'Send stock to another location, where the caller manages stock too',
    useCase: transferStock,
    headers: keyed,
    body: z.strictObject({ to: idSchema, ...amount }),
    call: async ({ params: { ingredient }, headers, body }, run) =>
      created(
        await run({ ingredient, idempotencyKey: headers['idempotency-key'], body }),
        ingredientView,
      ),
  }),

  route({
    ...posting,
    path: `${path}/batches`,
    summary: 'Record that a prepared item was made, which uses up its ingredients',
    useCase: makeBatches,
    headers: keyed,
    body: z.strictObject({
      batches: amountSchema.positive().max(MAX_BATCHES).default(1),
      yield: quantitySchema
        .min(1)
        .optional()
        .meta({ description: 'What came out in all, if not what the recipe says.' }),
    }),
    call: async ({ params: { ingredient }, headers, body }, run) =>
      created(
        await run({ ingredient, idempotencyKey: headers['idempotency-key'], body }),
        ingredientView,
      ),
  }),

  route({
    ...posting,
    path: '/v1/locations/{location}/movements/{movement}/reversal',
    summary: 'Undo a delivery or waste that was recorded by mistake. A repeat does nothing',
    useCase: reverseMovement,
    body: z.strictObject({ reason: noteSchema.optional() }),
    call: async ({ params, body }, run) =>
      created(await run(params.movement, body.reason), ingredientView),
  }),

  route({
    method: 'get',
    path: '/v1/locations/{location}/cooking',
    summary: 'List the stock that has left the shelves for orders that are still open',
    useCase: listCookingStock,
    query: shortPageQuery,
    answer: pageOf(z.object({ ingredient: z.string(), quantity: z.int() })),
    call: async ({ query }, run) => ok(await run(query)),
  }),

  route({
    method: 'get',
    path: `${path}/movements`,
    summary: "Read an ingredient's ledger, the newest first",
    useCase: listIngredientMovements,
    query: pageQuery,
    answer: pageOf(movementSchema),
    call: async ({ params, query }, run) => ok(await run(params.ingredient, query)),
  }),

  route({
    method: 'get',
    path: '/v1/locations/{location}/movements',
    summary: 'Read the whole ledger, or such as its waste or its counts, the newest first',
    useCase: listMovements,
    query: pageQuery.extend({ kind: commaSeparated(z.array(z.enum(MOVEMENT_KINDS))) }),
    answer: pageOf(movementSchema),
    call: async ({ query }, run) => ok(await run(query)),
  }),
];
