/** So much of one ingredient, as a whole number of its unit. */
export interface Portion {
  ingredient: string;
  quantity: number;
}

/** What a list of dishes takes in all, with one entry per ingredient. */
export function needsOf(lines: readonly { recipe: Portion[]; quantity: number }[]): Portion[] {
  const needs = new Map<string, number>();
  for (const line of lines) {
    for (const { ingredient, quantity } of line.recipe) {
      needs.set(ingredient, (needs.get(ingredient) ?? 0) + quantity * line.quantity);
    }
  }
  return [...needs]
    .filter(([, quantity]) => quantity > 0)
    .map(([ingredient, quantity]) => ({ ingredient, quantity }));
}

/** How much of each ingredient can still be sold. */
export type Available = ReadonlyMap<string, number>;

/** The ingredients that cannot cover what is needed of them. */
export function shortOf(needs: readonly Portion[], available: Available): string[] {
  return needs
    .filter((need) => (available.get(need.ingredient) ?? 0) < need.quantity)
    .map((need) => need.ingredient);
}

/** For a basket whose stock is judged elsewhere, or on another day. */
export function withoutLimits(ids: Iterable<string>): Available {
  return new Map(Array.from(ids, (id) => [id, Infinity]));
}
