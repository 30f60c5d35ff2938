import { combine, isFreeOf, ruledOutBy, suits, type Allergen, type Diet } from './allergens.js';
import type { Offer, OfferedGroup, OfferedOption } from './offer.js';

export interface MenuFilter {
  diet?: Diet[];
  without?: Allergen[];
  category?: string;
  minPrice?: number;
  maxPrice?: number;
}

export function passes(offer: Omit<Offer, 'image'>, filter: MenuFilter): boolean {
  const {
    diet = [],
    without = [],
    category = offer.category,
    minPrice = 0,
    maxPrice = Infinity,
  } = filter;
  return (
    category === offer.category &&
    offer.price >= minPrice &&
    offer.price <= maxPrice &&
    diet.every((wanted) => suits(offer.diets, wanted)) &&
    isFreeOf(offer.allergens, without) &&
    offer.modifierGroups.every((group) => hasSafeChoice(group, avoidedBy(filter)))
  );
}

/** The allergens that the filter excludes, directly or through its diets. */
export function avoidedBy({ without = [], diet = [] }: MenuFilter): Allergen[] {
  return combine([without, ruledOutBy(diet)]);
}

/** Whether the option, and some choice in each group that it requires, is free of `avoided`. */
export function isSafe(option: OfferedOption, avoided: Allergen[]): boolean {
  return (
    isFreeOf(option.allergens, avoided) &&
    option.modifierGroups.every((group) => hasSafeChoice(group, avoided))
  );
}

function hasSafeChoice({ min, options }: OfferedGroup, avoided: Allergen[]): boolean {
  return (
    options.filter((option) => isSafe(option, avoided)).length >= Math.min(min, options.length)
  );
}
