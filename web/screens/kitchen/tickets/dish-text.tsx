import type { ReactNode } from 'react';
import type { LineView, OrderView } from '../../../../domain/orders/view.js';
import { t } from '../../../shared/words/translate.js';
import { ALLERGEN_NAMES } from '../../../shared/words/words.js';
import { nameOf } from './cards.js';

export function DishText({ dish }: { dish: LineView }): ReactNode {
  // A meal's parts are listed by themselves, each with its own options.
  if (dish.parts) {
    return (
      <span className="meal">
        {dish.quantity} {dish.name}
      </span>
    );
  }
  return (
    <>
      <span className="name">
        <b>{dish.quantity}</b> {nameOf(dish)}
      </span>
      {dish.seat && <span>{t('Seat {seat}', { seat: dish.seat })}</span>}
      {dish.options.map(({ name, effect }, index) => (
        <span key={index} className={effect}>
          {effect === 'add' ? '+' : '−'} {name}
        </span>
      ))}
      {dish.note && <span className="note">{dish.note}</span>}
      {dish.allergens.length > 0 && (
        <span className="allergens">
          {dish.allergens.map((name) => ALLERGEN_NAMES[name]).join(', ')}
        </span>
      )}
    </>
  );
}

export function Missing({ order, dish }: { order: OrderView; dish: LineView }): ReactNode {
  const short = order.shortage?.lines.find(({ missing }) => missing.includes(dish.id));
  return (
    short && <span className="note">{t('OUT: the guest is choosing. Tap if you have it.')}</span>
  );
}
