import type { ReactNode } from 'react';
import type { PublicMenu } from '../../../schemas/offer.js';
import { combine } from '../../../domain/menu/allergens.js';
import type { BasketLine } from '../../../domain/menu/choose.js';
import { money } from '../format/money.js';
import { quantityText } from '../format/quantity.js';
import { describeAllergens } from '../words/words.js';
import {
  chosenOptions,
  dishOf,
  holdsWhatIsLeftOut,
  unitPriceOf,
  withQuantity,
} from '../menu/lines.js';
import { Stepper } from '../theme/stepper.js';
import { t } from '../words/translate.js';
import type { Review } from './use-cart.js';
import type { MenuFilter } from '../../../domain/menu/filter.js';

const CHANGES = {
  price_changed: t('The price has changed.'),
  sold_out: t('Sold out'),
  off_the_menu: t('No longer on the menu'),
  not_served_now: t('Not served now'),
};

interface Props {
  menu: PublicMenu;
  lines: BasketLine[];
  changes?: Review['changes'];
  names?: Record<string, string>;
  /** A dish may have been added before the guest set it. */
  filter?: MenuFilter;
  onChange: (lines: BasketLine[]) => void;
}

export function CartLines({
  menu,
  lines,
  changes = [],
  names,
  filter = {},
  onChange,
}: Props): ReactNode {
  return (
    <ul className="lines">
      {lines.map((line, index) => {
        const dish = dishOf(menu, line.item);
        const name = dish?.name ?? names?.[line.item] ?? line.item;
        const details = dish
          ? [
              dish.variants.find(({ id }) => id === line.variant)?.name,
              line.grams && quantityText(line.grams, 'g'),
              ...chosenOptions(dish, line.modifiers).map((option) => option.name),
              line.note,
            ]
          : [];
        // One tap adds a dish without its sheet, so the guest may first see its allergens here.
        const allergens = dish
          ? combine([
              dish.knownAllergens,
              ...chosenOptions(dish, line.modifiers).map((option) => option.allergens),
            ])
          : [];
        const change = changes.find((each) => each.line === index);
        return (
          <li key={index}>
            <div>
              <b>{name}</b>
              <span className="quiet">{details.filter(Boolean).join(', ')}</span>
              {allergens.length > 0 && (
                <span className="quiet">{describeAllergens(allergens)}</span>
              )}
              {dish && holdsWhatIsLeftOut(dish, line.modifiers, filter) && (
                <span className="notice">⚠ {t('This holds something that you leave out.')}</span>
              )}
              <span>
                {dish && money(unitPriceOf(dish, line) * line.quantity, menu.currency)}{' '}
                {change && (
                  <span className="tag warning">
                    {change.left
                      ? t('Only {count} left', { count: change.left })
                      : CHANGES[change.kind]}
                  </span>
                )}
              </span>
            </div>
            <Stepper
              name={name}
              value={line.quantity}
              onChange={(quantity) => onChange(withQuantity(lines, index, quantity))}
            />
          </li>
        );
      })}
    </ul>
  );
}
