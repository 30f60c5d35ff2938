import type { Location } from '../locations/location.js';
import { scale } from '../money.js';
import {
  categoryNamed,
  type Dish,
  type GroupUse,
  type Menu,
  type MenuChange,
  type ModifierGroup,
} from './menu.js';
import { uniqueSlug } from './slug.js';

export interface CopyTerms {
  /** New prices are this percentage of the original's, in minor units. */
  pricePercent: number;
  /** Whether a dish, variant or option that is there already keeps its price. */
  keepPrices: boolean;
}

type Reprice = (entry: { price: number }, present?: { price: number }) => number;

/** Adds one location's menu to another's. What only the other has stays. */
export function copyMenu(
  from: Menu,
  to: Menu,
  location: Pick<Location, 'stations'>,
  terms: CopyTerms,
): MenuChange[] {
  const convert = (amount: number): number =>
    Math.sign(amount) * scale(Math.abs(amount), Math.round(terms.pricePercent * 10_000), 1_000_000);
  const reprice: Reprice = ({ price }, present) =>
    terms.keepPrices && present ? present.price : convert(price);
  const { dish, category, group, priceRule } = from.entries;
  const categoryIds = new Set(to.entries.category.keys());

  return [
    ...[...category.values()].map((value): MenuChange => {
      const id = categoryNamed(to, value.name)?.id ?? uniqueSlug(value.name, categoryIds);
      categoryIds.add(id);
      return { kind: 'category', id, value: { ...value, id } };
    }),
    ...[...group].map(([id, value]): MenuChange => ({
      kind: 'group',
      id,
      value: copyGroup(value, to.entries.group.get(id), reprice),
    })),
    ...[...dish].map(([id, value]): MenuChange => ({
      kind: 'dish',
      id,
      value: copyDish(value, to.entries.dish.get(id), location, reprice),
    })),
    ...[...priceRule]
      .filter(([id]) => !(terms.keepPrices && to.entries.priceRule.has(id)))
      .map(([id, value]): MenuChange => {
        const change =
          'amount' in value.change ? { amount: convert(value.change.amount) } : value.change;
        return { kind: 'priceRule', id, value: { ...value, change } };
      }),
  ];
}

function copyDish(
  dish: Dish,
  present: Dish | undefined,
  { stations }: Pick<Location, 'stations'>,
  reprice: Reprice,
): Dish {
  const isHere = (id: string | null): boolean => stations.some((station) => station.id === id);
  return {
    ...dish,
    price: reprice(dish, present),
    station: isHere(dish.station) ? dish.station : (present?.station ?? null),
    otherStations: dish.otherStations.filter(isHere),
    variants: dish.variants.map((variant) => ({
      ...variant,
      price: reprice(
        variant,
        present?.variants.find(({ id }) => id === variant.id),
      ),
    })),
    modifierGroups: copyGroups(dish.modifierGroups, present?.modifierGroups, reprice),
  };
}

function copyGroups(
  uses: GroupUse[],
  present: GroupUse[] | undefined,
  reprice: Reprice,
): GroupUse[] {
  const known = present?.filter((use) => 'id' in use);
  return uses.map((use) =>
    'shared' in use
      ? use
      : copyGroup(
          use,
          known?.find(({ id }) => id === use.id),
          reprice,
        ),
  );
}

function copyGroup(
  group: ModifierGroup,
  present: ModifierGroup | undefined,
  reprice: Reprice,
): ModifierGroup {
  const options = group.options.map((option) => {
    const known = present?.options.find(({ id }) => id === option.id);
    return {
      ...option,
      price: reprice(option, known),
      modifierGroups: copyGroups(option.modifierGroups, known?.modifierGroups, reprice),
    };
  });
  return { ...group, options };
}
