import type { z } from 'zod';
import { ingredientsOf } from '../../domain/menu/menu.js';
import { referenceOf, tally } from '../../domain/purchasing/purchase-order.js';
import { isRefused, refuse, type Refused } from '../../domain/refusal.js';
import { costDish } from '../../domain/stock/costing.js';
import { mapPage, pageThrough, type PageRequest } from '../../platform/page.js';
import { noSuchIngredient } from '../../store/stock/stock-update.js';
import type { Store } from '../../store/store.js';
import type { ingredientBody } from '../../schemas/stock.js';
import { phrase } from '../../domain/language/phrase.js';
import { atLocation } from '../access.js';
import { useCase } from '../use-case.js';
import { measureName } from '../../domain/stock/units.js';

const access = atLocation('manage_stock');

export const listIngredients = useCase(access, ({ location }, { store }, page: PageRequest) =>
  store.ingredients.list(location.id, page),
);

export const readIngredient = useCase(
  access,
  async ({ location }, { store }, id: string) =>
    (await store.ingredients.get(location.id, id)) ?? noSuchIngredient(id),
);

export const saveIngredient = useCase(
  access,
  async ({ location, by }, { store }, id: string, body: z.infer<typeof ingredientBody>) => {
    const before = await store.ingredients.get(location.id, id);
    const user = before && before.unit !== body.unit && (await userOf(store, location.id, id));
    if (user)
      return refuse(
        'conflict',
        phrase('The recipe of {name} measures it in {unit}. Take it out of that first.', {
          name: user,
          unit: measureName(before.unit),
        }),
        'unit',
      );
    const bought =
      before && before.unit !== body.unit && (await refuseIfOnOrder(store, location.id, id));
    if (bought) return bought;
    const ingredient = await store.ingredients.describe(location.id, { ...body, id }, by);
    return isRefused(ingredient) ? ingredient : { value: ingredient, isNew: !before };
  },
);

export const deleteIngredient = useCase(access, async ({ location, by }, { store }, id: string) => {
  const user = await userOf(store, location.id, id);
  if (user)
    return refuse('conflict', phrase('Take it out of the recipe of {name} first.', { name: user }));
  return (
    (await refuseIfOnOrder(store, location.id, id)) ??
    (await store.ingredients.delete(location.id, id, by))
  );
});

export const listDishCosts = useCase(access, async ({ location }, { store }, page: PageRequest) => {
  const [menu, pantry] = await Promise.all([
    store.menus.get(location.id),
    store.ingredients.pantry(location.id),
  ]);
  return mapPage(pageThrough(menu.entries.dish, page), (dish) =>
    costDish(dish, menu, pantry, location),
  );
});

/** The name of a dish, group or prepared item whose recipe has the ingredient. */
async function userOf(store: Store, locationId: string, id: string): Promise<string | undefined> {
  const [pantry, ...menus] = await Promise.all([
    store.ingredients.pantry(locationId),
    store.menus.get(locationId),
    store.menus.getDraft(locationId),
  ]);
  const onMenus = menus.flatMap((menu) =>
    [...menu.entries.group.values(), ...menu.entries.dish.values()].filter((entry) =>
      ingredientsOf(menu, entry).includes(id),
    ),
  );
  const prepared = [...pantry.values()].filter(({ batch }) =>
    batch?.recipe.some(({ ingredient }) => ingredient === id),
  );
  return [...onMenus, ...prepared][0]?.name;
}

async function refuseIfOnOrder(
  store: Store,
  locationId: string,
  id: string,
): Promise<Refused | null> {
  const order = (await store.purchaseOrders.open(locationId)).find((open) =>
    tally(open).some(({ ingredient, due }) => ingredient === id && due > 0),
  );
  if (!order) return null;
  const detail = phrase('It is on {order} from {supplier}. Receive or cancel that first.', {
    order: referenceOf(order),
    supplier: order.supplier.name,
  });
  return refuse('conflict', detail);
}
