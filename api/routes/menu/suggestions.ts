import { z } from 'zod';
import { accountIdOf } from '../../../domain/staff/access.js';
import { LIMITS } from '../../../domain/limits.js';
import { suggest, SUGGESTED } from '../../../domain/menu/suggestions/suggest.js';
import { loadShop } from '../../../application/menu/shop.js';
import { anyoneAtLocation } from '../../../application/access.js';
import { ok, route } from '../../old-route.js';
import { commaSeparated, idSchema } from '../../../schemas/fields.js';
import { dietaryQuery } from '../../../schemas/offer.js';

const dishIds = z.array(z.string()).max(SUGGESTED);

export const suggestionRoutes = [
  route(
    {
      method: 'get',
      path: '/v1/locations/{location}/suggestions',
      summary: 'Suggest dishes to add to a basket',
      access: anyoneAtLocation,
      query: dietaryQuery.extend({
        items: commaSeparated(z.array(idSchema).max(LIMITS.linesPerOrder)).meta({
          description: 'The dishes in the basket.',
        }),
      }),
      answer: z.object({
        goesWith: dishIds.meta({ description: 'From what guests here order together.' }),
        usual: dishIds.meta({ description: "From the orders of the token's account, if any." }),
      }),
    },
    async ({ location, principal, query }, { store, publicMenus }) => {
      const accountId = accountIdOf(principal);
      const [shop, everyone, own] = await Promise.all([
        loadShop(store, location),
        store.pastOrders.at(location.id),
        accountId === undefined ? [] : store.pastOrders.of(accountId, location.id),
      ]);
      return ok(suggest(publicMenus.render(shop).menu.items, { everyone, own }, query));
    },
  ),
];
