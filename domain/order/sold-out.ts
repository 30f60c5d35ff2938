import type { ChosenLine } from '../menu/choose.js';
import type { Refusal } from '../refusal.js';

/** Names the dishes that need an ingredient which is short; guests do not know ingredients. */
export function soldOut(lines: ChosenLine[], short: string[]): Refusal {
  const needsShort = (line: ChosenLine): boolean =>
    line.recipe.some(({ ingredient }) => short.includes(ingredient));
  const names = [...new Set(lines.filter(needsShort).map((line) => line.name))];
  return {
    code: 'sold_out',
    detail: `There is not enough left of ${names.join(', ')}. Order fewer or choose something else.`,
    field: `lines.${lines.findIndex(needsShort)}`,
  };
}
