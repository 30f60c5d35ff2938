import { z } from 'zod';
import { LIMITS } from '../../../domain/limits.js';
import { SUGGESTED } from '../../../domain/menu/suggestions/suggest.js';
import { commaSeparated, idSchema } from '../../../schemas/fields.js';
import { dietaryQuery } from '../../../schemas/offer.js';
import { suggestDishes } from '../../../application/menu/browse-menu.js';
import { ok } from '../../replies.js';
import { route } from '../../route.js';

const dishIds = z.array(z.string()).max(SUGGESTED);

export const suggestionRoutes = [
  route({
    method: 'get',
    path: '/v1/locations/{location}/suggestions',
    summary: 'Suggest dishes to add to a basket',
    useCase: suggestDishes,
    query: dietaryQuery.extend({
      items: commaSeparated(z.array(idSchema).max(LIMITS.linesPerOrder)).meta({
        description: 'The dishes in the basket.',
      }),
    }),
    answer: z.object({
      goesWith: dishIds.meta({ description: 'From what guests here order together.' }),
      usual: dishIds.meta({ description: "From the orders of the token's account, if any." }),
    }),
    call: async ({ query }, run) => ok(await run(query)),
  }),
];
