import type { Series } from './forecaster.js';

/** How a dish was ordered, as far as its sale recorded that. */
export interface Choices {
  variant: string | null;
  /** Option ids. Null for an imported sale, which does not say. */
  options: string[] | null;
}

/** The sales of a dish with the same choices. A meal is one dish, and its parts are none. */
export interface Sold extends Choices {
  /** Null for an imported name that is not on the menu. */
  item: string | null;
  units: Series;
}
