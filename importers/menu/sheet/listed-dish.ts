import { phrase } from '../../../domain/language/phrase.js';
import { dishKey } from '../../../domain/menu/dish-key.js';
import { isProblem, rowOf, type Problem } from '../../table/problem.js';
import { isFilled } from '../../table/sheet.js';
import type { Place, Plan } from '../plan.js';
import { isStandardVariant } from '../words.js';
import { readDescription } from './description.js';
import type { DishLines } from './gather.js';
import type { Line } from './lines.js';

/** A dish as a file lists it. What is undefined, the file does not carry. */
export interface ListedDish {
  places: Place[];
  /** Several where the file has one for each variant. */
  ids: string[];
  name: string;
  category: string | null | undefined;
  description: string | null | undefined;
  hidden: boolean | undefined;
  /** With variants, the lowest. */
  price: number;
  variants: ListedPrice[] | undefined;
  modifierGroups: { name: string; place: Place }[] | undefined;
}

export interface ListedPrice {
  name: string;
  /** Null where its row was skipped, so that what the menu has under this name stays. */
  price: number | null;
}

// Not translated: it is stored as a name, and a later import must find it again.
const STANDARD_VARIANT = 'Regular';
const NO_PRICE = { reason: phrase('the price is missing; fill it in or remove the row') };
const NOT_FOR_SALE = { reason: phrase('this variant is not for sale') };
const NOTHING_TO_READ = {
  reason: phrase('it only adds what is not imported, such as a picture or a second category'),
};

/** Makes one dish of its rows. Undefined if none of them gives it a price. */
export function listDish(lines: DishLines, plan: Plan): ListedDish | undefined {
  const [first] = lines;
  const problemOf = (line: Line): Problem | undefined =>
    line.problem ?? (isFilled(line.name) ? undefined : first.problem);
  const sound = lines.filter((line) => !problemOf(line));
  const isHidden = sound.every((line) => (line.hidden ?? first.hidden) === true);

  const prices = new Map<string, ListedPrice & Place>();
  const used: Line[] = [];
  for (const line of lines) {
    const problem = problemOf(line) ?? (line.hidden && !isHidden ? NOT_FOR_SALE : undefined);
    const problems = problem ? [problem] : addPrices(prices, line);
    if (!problem && line !== first && isEmpty(line)) problems.push(NOTHING_TO_READ);
    for (const each of problems) plan.skip(line.place, each);
    if (problems.length < Math.max(line.offers.length, 1) && !problem) used.push(line);
  }

  const amounts = [...prices.values()].flatMap(({ price }) => price ?? []);
  if (amounts.length === 0) {
    for (const { place } of used) plan.skip(place, NO_PRICE);
    return undefined;
  }
  return {
    places: used.map(({ place }) => place),
    ids: lines.map(({ id }) => id).filter(isFilled),
    name: first.name,
    category: first.category,
    description: first.description === undefined ? undefined : descriptionOf(lines, used),
    hidden: first.hidden === undefined ? undefined : isHidden,
    price: amounts.reduce((lowest, amount) => Math.min(lowest, amount)),
    variants: first.hasVariants ? variantsOf([...prices.values()]) : undefined,
    modifierGroups: first.modifierGroup === undefined ? undefined : groupsOf(used),
  };
}

/** Gives the problems of those that it could not add. */
function addPrices(prices: Map<string, ListedPrice & Place>, { offers, place }: Line): Problem[] {
  return offers.flatMap(({ variant, price }) => {
    const name = variant || STANDARD_VARIANT;
    const earlier = prices.get(dishKey(name));
    if (earlier && earlier.price !== null && !isProblem(price)) {
      const row = rowOf(earlier.row, earlier.sheet);
      return earlier.price === price
        ? { reason: phrase('it repeats row {row}', { row }) }
        : { reason: phrase('row {row} gives it another price; rename or remove one', { row }) };
    }
    if (!earlier || !isProblem(price)) {
      prices.set(dishKey(name), { ...place, name, price: isProblem(price) ? null : price });
    }
    return isProblem(price) ? price : [];
  });
}

function isEmpty({ offers, description, modifierGroup }: Line): boolean {
  return offers.length === 0 && !description && !modifierGroup;
}

function variantsOf(prices: ListedPrice[]): ListedPrice[] {
  const isPlain = prices.length === 1 && prices.every(({ name }) => isStandardVariant(name));
  return isPlain ? [] : prices.map(({ name, price }) => ({ name, price }));
}

/** The first that is written, with the rows that only go on with it. */
function descriptionOf([first]: DishLines, used: Line[]): string | null {
  const opening = [first, ...used].find(({ description }) => description);
  const further = used.filter((line) => line !== opening && line.offers.length === 0);
  const parts = [opening, ...further].map((line) => readDescription(line?.description ?? ''));
  return parts.filter(isFilled).join(' ') || null;
}

function groupsOf(lines: Line[]): ListedDish['modifierGroups'] {
  return lines.flatMap(({ modifierGroup, place }) =>
    modifierGroup ? { name: modifierGroup, place } : [],
  );
}
