import type { ChosenLine } from '../menu/lines.js';
import { explained, type Refusal } from '../refusal.js';
import { needsOf, type Available } from '../stock/recipe.js';
import { phrase } from '../language/phrase.js';

type Line = ChosenLine & { id: string; partOf: string | null };

export function soldOut(lines: Line[], short: string[]): Refusal {
  const [first] = linesShortOf(lines, short);
  const place = lines
    .filter((line) => line.partOf === null)
    .findIndex(({ id }) => id === (first?.partOf ?? first?.id));
  const why = phrase(
    'stored|There is not enough left of {dishes}. Order fewer or choose something else.',
    { dishes: dishesShortOf(lines, short) },
  );
  return { code: 'sold_out', ...explained(why), field: `lines.${place}` };
}

/** As `soldOut`, and says how many there are of the first line that does not fit, if there are any. */
export function onlyLeft(lines: Line[], short: string[], available: Available): Refusal {
  const taken: Line[] = [];
  for (const [place, whole] of lines.filter(({ partOf }) => partOf === null).entries()) {
    const wanted = lines.filter(({ id, partOf }) => id === whole.id || partOf === whole.id);
    const left = unitsThatFit(wanted, whole.quantity, taken, available);
    if (left === 0) break;
    if (left < whole.quantity) {
      const why = phrase(
        'There is not enough left of {name}: only {left}. Order fewer or choose something else.',
        { name: whole.name, left },
      );
      return { code: 'sold_out', ...explained(why), field: `lines.${place}`, left };
    }
    taken.push(...wanted);
  }
  return soldOut(lines, short);
}

/** How many of a dish's `quantity` units the stock covers, beside what is `taken`. */
export function unitsThatFit(
  wanted: ChosenLine[],
  quantity: number,
  taken: ChosenLine[],
  available: Available,
): number {
  const used = new Map(needsOf(taken).map((need) => [need.ingredient, need.quantity]));
  const units = needsOf(wanted).map(({ ingredient, quantity: need }) => {
    const spare = (available.get(ingredient) ?? 0) - (used.get(ingredient) ?? 0);
    return Math.floor((spare * quantity) / need);
  });
  return Math.max(0, Math.min(quantity, ...units));
}

/** Names the dishes that need an ingredient which is short; guests do not know ingredients. */
function dishesShortOf(lines: Line[], short: string[]): string {
  return [...new Set(linesShortOf(lines, short).map((line) => line.name))].join(', ');
}

function linesShortOf(lines: Line[], short: string[]): Line[] {
  return lines.filter((line) => line.recipe.some(({ ingredient }) => short.includes(ingredient)));
}
