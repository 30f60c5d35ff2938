import type { Location } from '../../locations/location.js';
import type { Menu } from '../../menu/menu.js';
import { asPercentage, scale, sum } from '../../money.js';
import { costDish } from '../../stock/costing.js';
import { worthOf, type Pantry } from '../../stock/ingredient.js';
import type { ImportedUnits } from '../past-sales/past-sales.js';
import { rankSellers, type BestSeller } from '../reports.js';
import { valuesOf } from './breakdowns.js';
import type { Tally } from './tally.js';

export interface DishSales {
  /** Null for an imported name that is not on the menu. */
  item: string | null;
  name: string;
  category: string | null;
  quantity: number;
  netSales: number;
  /** Null for a dish with no recipe, or with an ingredient that has no cost. */
  cost: number | null;
  margin: number | null;
  marginPercent: number | null;
}

export interface Names {
  menu: Menu;
  importedUnits: ImportedUnits[];
}

/** Every dish that was sold or refunded, the best seller first. */
export function dishSalesOf(
  tally: Tally,
  location: Location,
  { menu, importedUnits, pantry }: Names & { pantry: Pantry },
): DishSales[] {
  const own = sellersIn(tally, menu);
  const ownUnits = new Map(own.map(({ item, quantity }) => [item, quantity]));
  const costs = costsByDish(tally, pantry);
  return rankSellers(own, importedUnits, menu).map(({ item, name, quantity, netSales = 0 }) => {
    const dish = menu.entries.dish.get(item);
    const sold = ownUnits.get(item) ?? 0;
    // An imported sale moved no stock, so it is costed by today's recipe.
    const ofEachImported =
      sold === quantity ? 0 : dish && costDish(dish, menu, pantry, location).cost;
    const ofOwn = sold === 0 ? 0 : costs.get(item);
    const isCosted = typeof ofOwn === 'number' && typeof ofEachImported === 'number';
    const cost = isCosted ? ofOwn + ofEachImported * (quantity - sold) : null;
    const margin = cost === null ? null : netSales - cost;
    return {
      item: dish || ownUnits.has(item) ? item : null,
      name,
      category: dish?.category ?? null,
      quantity,
      netSales,
      cost,
      margin,
      marginPercent: margin === null || netSales <= 0 ? null : asPercentage(margin, netSales),
    };
  });
}

/** A dish that was renamed is one dish, under its present name. */
export function sellersIn(tally: Tally, menu: Menu): BestSeller[] {
  const onlyRefunded = valuesOf(tally, 'dish', 'netBy').map((item): [string, number] => [
    `${item} ${item}`,
    0,
  ]);
  const sellers = new Map<string, BestSeller>();
  for (const [key, quantity] of [...onlyRefunded, ...tally.entries('dishes')]) {
    const [item = '', ...words] = key.split(' ');
    sellers.set(item, {
      item,
      name: menu.entries.dish.get(item)?.name ?? words.join(' '),
      quantity: quantity + (sellers.get(item)?.quantity ?? 0),
      netSales: tally.get('netBy', ['dish', item].join(' ')),
    });
  }
  return [...sellers.values()];
}

/** An ingredient costs what it did on average in the period, so that the dishes add up to its food cost. */
function costsByDish(tally: Tally, pantry: Pantry): Map<string, number | null> {
  const values = new Map<string, (number | null)[]>();
  for (const [key, quantity] of tally.entries('usedBy')) {
    const [item = '', id = ''] = key.split(' ');
    const used = tally.get('used', id);
    const value =
      used > 0 && tally.get('uncosted', id) === 0
        ? scale(tally.get('usedValue', id), quantity, used)
        : worthOf(quantity, pantry.get(id)?.cost ?? null);
    values.set(item, [...(values.get(item) ?? []), value]);
  }
  return new Map(
    [...values].map(([item, all]) => [
      item,
      all.every((value) => value !== null) ? sum(all) : null,
    ]),
  );
}
