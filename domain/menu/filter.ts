import { isFreeOf, suits, type Allergen, type Diet } from './allergens.js';
import type { Offer, OfferedGroup } from './offer.js';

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
    offer.modifierGroups.every((group) => hasSafeChoice(group, without))
  );
}

function hasSafeChoice({ min, options }: OfferedGroup, without: Allergen[]): boolean {
  return (
    min === 0 ||
    options.some(
      (option) =>
        isFreeOf(option.allergens, without) &&
        option.modifierGroups.every((group) => hasSafeChoice(group, without)),
    )
  );
}
