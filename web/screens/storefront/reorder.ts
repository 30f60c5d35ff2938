import type { PublicMenu } from '../../../schemas/offer.js';
import type { BasketLine } from '../../../domain/menu/choose.js';
import type { MenuFilter } from '../../../domain/menu/filter.js';
import type { OrderView } from '../../../domain/orders/view.js';
import { money } from '../../shared/format/money.js';
import {
  asBasketLine,
  canOrder,
  chosenOptions,
  dishOf,
  holdsWhatIsLeftOut,
  unitPriceOf,
  withLine,
} from '../../shared/menu/lines.js';
import { t } from '../../shared/words/translate.js';

/** Adds a past order's dishes to a basket, and says what is not as it was. */
export function reorder(
  order: OrderView,
  menu: PublicMenu,
  present: BasketLine[],
  filter: MenuFilter,
): { lines: BasketLine[]; changes: string[] } {
  let lines = present;
  const changes: string[] = [];
  for (const line of order.lines) {
    const dish = dishOf(menu, line.item);
    const hasVariant = dish?.variants.length
      ? dish.variants.some(({ id }) => id === line.variant)
      : line.variant === undefined;
    if (
      !dish ||
      !canOrder(dish) ||
      !hasVariant ||
      chosenOptions(dish, line.modifiers).filter(({ available }) => available).length <
        line.modifiers.length
    ) {
      changes.push(t('{name} is not available now, and was left out.', { name: line.name }));
      continue;
    }
    if (holdsWhatIsLeftOut(dish, line.modifiers, filter)) {
      changes.push(
        t('{name} holds something that you leave out, and was not added.', { name: line.name }),
      );
      continue;
    }
    const price = unitPriceOf(dish, line);
    if (price !== line.unitPrice)
      changes.push(
        t('{name} is now {now}; it was {before}.', {
          name: dish.name,
          now: money(price, menu.currency),
          before: money(line.unitPrice, menu.currency),
        }),
      );
    lines = withLine(lines, asBasketLine(line));
  }
  return { lines, changes };
}
