import type { ReactNode } from 'react';
import type { OfferView } from '../../../schemas/offer.js';
import { money } from '../format/money.js';
import { hoursIn } from '../format/time.js';
import { DIET_NAMES } from '../words/words.js';
import { t } from '../words/translate.js';
import { canOrder } from './lines.js';
import type { Adding } from './use-adding.js';

interface Props {
  dish: OfferView;
  currency: string;
  inCart?: number;
  adding: Adding;
}

export function DishRow({ dish, currency, inCart = 0, adding }: Props): ReactNode {
  const { name, description, image, special, whyNot, diets, hours } = dish;
  return (
    <li className="dish-row" data-off={!canOrder(dish) || undefined}>
      <button type="button" className="about" onClick={() => adding.open(dish)}>
        {image && <img src={image.small} alt="" loading="lazy" width={84} height={84} />}
        <span>
          <b>{name}</b>
          {description && <span className="quiet">{description}</span>}
          <span className="facts">
            {priceInWords(dish, currency)}
            {special && special.usualPrice > dish.price && (
              <s>{money(special.usualPrice + dish.priceFrom - dish.price, currency)}</s>
            )}
            {special && <span className="tag warning">{special.name}</span>}
            {whyNot && (
              <span className="tag">
                {whyNot === 'sold_out' ? t('Sold out') : t('Not served now')}
              </span>
            )}
            {whyNot === 'not_served_now' && hours && (
              <span className="quiet">{t('Served {hours}', { hours: hoursIn(hours) })}</span>
            )}
            {!whyNot && dish.portionsLeft !== null && (
              <span className="tag warning">
                {t('Only {count} left', { count: dish.portionsLeft })}
              </span>
            )}
            {diets.map((diet) => (
              <span key={diet} className="diet">
                {DIET_NAMES[diet]}
              </span>
            ))}
          </span>
        </span>
      </button>
      <button
        type="button"
        className="plus"
        aria-label={t('Add {name}', { name })}
        data-repeats={adding.isQuick(dish) || undefined}
        data-in-cart={inCart || undefined}
        disabled={!canOrder(dish)}
        onClick={() => adding.add(dish)}
      >
        +
      </button>
    </li>
  );
}

export function priceInWords(
  { price, priceFrom, variants, soldByWeight }: OfferView,
  currency: string,
): string {
  if (soldByWeight) return t('{price} a kg', { price: money(price, currency) });
  const canCostMore = priceFrom > price || variants.some((variant) => variant.price !== price);
  return canCostMore
    ? t('from {price}', { price: money(priceFrom, currency) })
    : money(price, currency);
}
