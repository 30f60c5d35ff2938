import type { ChosenLine } from '../menu/lines.js';
import type { Refusal } from '../refusal.js';

type Line = ChosenLine & { id: string; partOf: string | null };

export function soldOut(lines: Line[], short: string[]): Refusal {
  const [first] = linesShortOf(lines, short);
  const place = lines
    .filter((line) => line.partOf === null)
    .findIndex(({ id }) => id === (first?.partOf ?? first?.id));
  return {
    code: 'sold_out',
    detail: `There is not enough left of ${dishesShortOf(lines, short)}. Order fewer or choose something else.`,
    field: `lines.${place}`,
  };
}

/** Names the dishes that need an ingredient which is short; guests do not know ingredients. */
function dishesShortOf(lines: Line[], short: string[]): string {
  return [...new Set(linesShortOf(lines, short).map((line) => line.name))].join(', ');
}

function linesShortOf(lines: Line[], short: string[]): Line[] {
  return lines.filter((line) => line.recipe.some(({ ingredient }) => short.includes(ingredient)));
}
