import { KILOGRAM } from '../../../domain/menu/lines.js';
import type { OfferView, PublicMenu } from '../../../schemas/offer.js';
import { LIMITS } from '../../../domain/limits.js';
import type { Allergen } from '../../../domain/menu/allergens.js';
import type { BasketLine } from '../../../domain/menu/choose.js';
import { avoidedBy, isSafe, passes, type MenuFilter } from '../../../domain/menu/filter.js';
import type { OfferedGroup, OfferedOption } from '../../../domain/menu/offer.js';
import { scale, sum } from '../../../domain/money.js';
import type { LineView } from '../../../domain/orders/view.js';

export function dishOf(menu: PublicMenu, id: string): OfferView | undefined {
  return menu.items.find((dish) => dish.id === id);
}

/** A dish outside its hours can still be ordered for later, and checkout says if the time is wrong. */
export function canOrder(dish: OfferView): boolean {
  return dish.whyNot !== 'sold_out';
}

/**
 * A dish's groups. One that several options share comes once for each of them, with ids such as
 * `fries/large`, so that each has its own choice.
 */
export function groupsOf({ modifierGroups }: OfferView): OfferedGroup[] {
  const idsIn = (groups: OfferedGroup[]): string[] =>
    groups.flatMap(({ id, options }) => [
      id,
      ...options.flatMap((each) => idsIn(each.modifierGroups)),
    ]);
  const ids = idsIn(modifierGroups);
  const under = (groups: OfferedGroup[], path: string, parent?: string): OfferedGroup[] =>
    groups.map((group) => {
      const prefix = ids.indexOf(group.id) === ids.lastIndexOf(group.id) ? '' : path;
      const options = group.options.map((option) => ({
        ...option,
        id: prefix + option.id,
        modifierGroups: under(option.modifierGroups, `${path}${option.id}/`, option.name),
      }));
      const name = prefix ? `${parent ?? ''}: ${group.name}` : group.name;
      return { ...group, id: prefix + group.id, name, options };
    });
  return under(modifierGroups, '');
}

/** The groups to ask: the dish's own, each followed by those that its chosen options open. */
export function openGroups(groups: OfferedGroup[], chosen: string[]): OfferedGroup[] {
  return groups.flatMap((group) => [
    group,
    ...group.options.flatMap((option) =>
      chosen.includes(option.id) ? openGroups(option.modifierGroups, chosen) : [],
    ),
  ]);
}

export function chosenOptions(dish: OfferView, chosen: string[] = []): OfferedOption[] {
  const offered = openGroups(groupsOf(dish), chosen).flatMap(({ options }) => options);
  return chosen.flatMap((id) => offered.filter((option) => option.id === id));
}

export function holdsWhatIsLeftOut(
  dish: OfferView,
  chosen: string[] | undefined,
  { diet, without }: MenuFilter,
): boolean {
  const avoided = avoidedBy({ diet, without });
  return (
    !passes(dish, { diet, without }) ||
    chosenOptions(dish, chosen).some((option) => !isSafe(option, avoided))
  );
}

/** An option that holds something `avoided` is never chosen for the guest. */
export function defaultsOf(groups: OfferedGroup[], avoided: Allergen[] = []): string[] {
  return groups.flatMap(({ options }) =>
    options
      .filter((option) => option.isDefault && option.available && isSafe(option, avoided))
      .flatMap((option) => [option.id, ...defaultsOf(option.modifierGroups, avoided)]),
  );
}

export function unmetGroups(dish: OfferView, chosen: string[]): OfferedGroup[] {
  return openGroups(groupsOf(dish), chosen).filter(
    ({ min, options }) => options.filter(({ id }) => chosen.includes(id)).length < min,
  );
}

/** The line for one tap, or null for a dish that has to ask something first. */
export function quickLine(dish: OfferView, avoided: Allergen[] = []): BasketLine | null {
  const modifiers = defaultsOf(groupsOf(dish));
  const mustAsk =
    dish.variants.length > 0 ||
    dish.soldByWeight === true ||
    defaultsOf(groupsOf(dish), avoided).length < modifiers.length ||
    openGroups(groupsOf(dish), modifiers).some(({ min }) => min > 0);
  return mustAsk ? null : { item: dish.id, quantity: 1, modifiers };
}

/** To show at once. What is charged always comes from the server. */
export function unitPriceOf(
  dish: OfferView,
  { variant, modifiers, price, grams = KILOGRAM }: Omit<BasketLine, 'item' | 'quantity'>,
): number {
  return (
    scale(
      price ?? (dish.variants.find(({ id }) => id === variant) ?? dish).price,
      grams,
      KILOGRAM,
    ) + sum(chosenOptions(dish, modifiers).map((option) => option.price))
  );
}

/** Before any discount, fee or added tax. */
export function subtotalOf(menu: PublicMenu, lines: BasketLine[]): number {
  return sum(
    lines.flatMap((line) =>
      menu.items
        .filter(({ id }) => id === line.item)
        .map((dish) => unitPriceOf(dish, line) * line.quantity),
    ),
  );
}

export function withLine(lines: BasketLine[], added: BasketLine): BasketLine[] {
  const keyOf = ({ item, variant, modifiers = [], note, price, grams }: BasketLine): string =>
    JSON.stringify([item, variant, modifiers.toSorted(), note, price, grams]);
  const index = lines.findIndex((line) => keyOf(line) === keyOf(added));
  return index < 0
    ? [...lines, added]
    : withQuantity(lines, index, (lines[index]?.quantity ?? 0) + added.quantity);
}

export function withQuantity(lines: BasketLine[], index: number, quantity: number): BasketLine[] {
  return lines.flatMap((line, place) =>
    place !== index
      ? line
      : quantity > 0
        ? { ...line, quantity: Math.min(quantity, LIMITS.quantityPerLine) }
        : [],
  );
}

export function asBasketLine({
  item,
  quantity,
  variant,
  modifiers,
  note,
  grams,
}: LineView): BasketLine {
  return { item, quantity, variant, modifiers, note, grams };
}
