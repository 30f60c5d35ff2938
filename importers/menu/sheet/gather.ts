import { phrase } from '../../../domain/language/phrase.js';
import { dishKey, nameKey } from '../../../domain/menu/dish-key.js';
import { isFilled } from '../../table/sheet.js';
import { quote, rowOf, type Problem } from '../../table/problem.js';
import type { Plan } from '../plan.js';
import { isStandardVariant } from '../words.js';
import type { Line } from './lines.js';

/** The rows of one dish. The first names it. */
export type DishLines = [Line, ...Line[]];

const NO_NAME = { reason: phrase('the dish name is missing; fill it in or remove the row') };

/**
 * Files tie a dish's rows together in three ways: by one id (Shopify, Loyverse), by one name with
 * an id for each variant or none at all (Square, typed sheets), or by leaving the name out (Clover).
 */
export function gatherDishes(lines: Line[], plan: Plan): DishLines[] {
  const dishes: DishLines[] = [];
  const byId = new Map<string, DishLines>();
  const byName = new Map<string, DishLines>();
  const sharedIds = idsOnSeveralRows(lines);
  let above: DishLines | undefined;

  const dishOf = (line: Line): DishLines | undefined => {
    if (byId.has(line.id) || sharedIds.has(line.id)) return byId.get(line.id);
    if (!isFilled(line.name))
      return line.place.sheet === above?.[0].place.sheet ? above : undefined;
    const namesake = byName.get(nameKey(line));
    return namesake && (!isFilled(line.id) || isFurtherVariant(line, namesake))
      ? namesake
      : undefined;
  };

  for (const line of lines) {
    const known = dishOf(line);
    const misfit = whyMisfit(line, known);
    if (misfit) {
      plan.skip(line.place, line.problem ?? misfit);
      above = undefined;
      continue;
    }
    above = known ?? [line];
    if (known) known.push({ ...line, place: { ...line.place, name: known[0].place.name } });
    else dishes.push(above);
    if (isFilled(line.id)) byId.set(line.id, above);
    // A namesake that is archived must not take a dish on sale down with it.
    if (!known && !line.problem) byName.set(nameKey(line), above);
  }
  return dishes;
}

function whyMisfit(line: Line, dish: DishLines | undefined): Problem | undefined {
  if (!isFilled(line.name)) {
    const isBarePrice = line.offers.some(({ variant }) => !isFilled(variant));
    return !dish || isBarePrice ? NO_NAME : undefined;
  }
  if (!dish || dishKey(dish[0].name) === dishKey(line.name)) return undefined;
  const { row, sheet } = dish[0].place;
  return {
    reason: phrase('its id {id} is also that of row {row}; give each dish its own', {
      id: quote(line.id),
      row: rowOf(row, sheet),
    }),
  };
}

/** Two dishes of one name, each with its id and its "Regular" variant, stay two. */
function isFurtherVariant({ offers }: Line, [first]: DishLines): boolean {
  const [own = '', other = ''] = [offers[0]?.variant, first.offers[0]?.variant];
  return dishKey(own) !== dishKey(other) && !(isStandardVariant(own) && isStandardVariant(other));
}

function idsOnSeveralRows(lines: Line[]): Set<string> {
  const seen = new Set<string>();
  const ids = lines.map(({ id }) => id).filter(isFilled);
  return new Set(ids.filter((id) => seen.size === seen.add(id).size));
}
