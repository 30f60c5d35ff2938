import { z } from 'zod';
import { deleteCycle, readCycle, saveCycle } from '../../../application/menu/cycle.js';
import { readProductionList } from '../../../application/stock/production.js';
import { UNITS } from '../../../domain/stock/units.js';
import { daySchema } from '../../../schemas/fields.js';
import { cycleSchema } from '../../../schemas/menu.js';
import { noContent, ok, saved } from '../../replies.js';
import { route } from '../../route.js';

const path = '/v1/locations/{location}/menu/cycle';
const named = { id: z.string(), name: z.string() };

export const menuCycleRoutes = [
  route({
    method: 'get',
    path,
    summary: 'Read which dishes are served on which days',
    useCase: readCycle,
    answer: cycleSchema,
    call: async (_request, run) => ok(await run()),
  }),

  route({
    method: 'put',
    path,
    summary: 'Set the cycle. A dish that it names is served on its days only',
    useCase: saveCycle,
    body: cycleSchema,
    answer: cycleSchema,
    statuses: [200, 201],
    call: async ({ body }, run) => saved(await run(body), (cycle) => cycle),
  }),

  route({
    method: 'delete',
    path,
    summary: 'Delete the cycle, so that every dish is served every day',
    useCase: deleteCycle,
    call: async (_request, run) => noContent(await run()),
  }),

  route({
    method: 'get',
    path: '/v1/locations/{location}/production',
    summary: 'List what to make on a day, and the ingredients that it takes',
    useCase: readProductionList,
    query: z.object({ day: daySchema.optional().meta({ description: 'By default, today.' }) }),
    answer: z.object({
      day: daySchema,
      dishes: z.array(
        z.object({
          ...named,
          booked: z.int(),
          expected: z.int(),
          planned: z.int().nullable(),
          toMake: z.int(),
        }),
      ),
      ingredients: z.array(
        z.object({
          ...named,
          unit: z.enum(UNITS),
          quantity: z.int(),
          onHand: z.int(),
          isPrepared: z.boolean(),
        }),
      ),
    }),
    call: async ({ query }, run) => ok(await run(query.day)),
  }),
];
