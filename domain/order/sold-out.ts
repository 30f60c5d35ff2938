import type { ChosenLine } from '../menu/choose.js';
import type { Refusal } from '../refusal.js';

type Line = ChosenLine & { id: string; partOf: string | null };

/** Names the dishes that need an ingredient which is short; guests do not know ingredients. */
export function soldOut(lines: Line[], short: string[]): Refusal {
  const hit = lines.filter((line) =>
    line.recipe.some(({ ingredient }) => short.includes(ingredient)),
  );
  const names = [...new Set(hit.map((line) => line.name))];
  const place = lines
    .filter((line) => line.partOf === null)
    .findIndex(({ id }) => id === (hit[0]?.partOf ?? hit[0]?.id));
  return {
    code: 'sold_out',
    detail: `There is not enough left of ${names.join(', ')}. Order fewer or choose something else.`,
    field: `lines.${place}`,
  };
}
