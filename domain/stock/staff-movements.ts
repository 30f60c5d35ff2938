import { LIMITS } from '../limits.js';
import { refuse, type Refused } from '../refusal.js';
import { phrase } from '../language/phrase.js';
import { availableOf, type Ingredient, type IngredientDetails } from './ingredient.js';
import { movement, type Movement } from './movements.js';
import { convert, describeQuantity, isMeasure, measureName, unitOf, type Pack } from './units.js';

export const STAFF_MOVEMENTS = ['delivery', 'waste', 'count'] as const;

/** As staff give it: whole recipe units, or so many of a measure or of a purchase unit's id. */
export interface Amount {
  quantity: number;
  unit?: string;
}

export interface StaffMovement extends Amount {
  kind: (typeof STAFF_MOVEMENTS)[number];
  reason?: string;
  /** What a delivery cost in all. */
  price?: number;
}

export function packOf(
  { name, unit: own, purchaseUnits }: IngredientDetails,
  { quantity, unit = own }: Amount,
): Omit<Pack, 'name'> | Refused {
  const pack =
    purchaseUnits.find(({ id }) => id === unit) ??
    (isMeasure(unit) && { amount: 1, measure: unit });
  if (!pack || unitOf(pack.measure) !== own) {
    const detail = phrase(
      '{name} is stocked in {unit}, and "{given}" is no measure of that, nor one of its purchase units.',
      { name, unit: measureName(own), given: unit },
    );
    return refuse('invalid_request', detail, 'unit');
  }
  if (unit === own && !Number.isInteger(quantity))
    return refuse(
      'invalid_request',
      phrase('Without a unit, give a whole number of {unit}.', { unit: measureName(own) }),
      'quantity',
    );
  return convert(quantity, pack).quantity > LIMITS.stockQuantity
    ? refuse(
        'invalid_request',
        phrase('A movement is at most {most} {unit}.', {
          most: LIMITS.stockQuantity,
          unit: measureName(own),
        }),
        'quantity',
      )
    : pack;
}

/** A count sets what is on hand and leaves reservations as they are. Its change is the variance. */
export function decideMovement(
  stock: Ingredient,
  { kind, quantity }: Pick<StaffMovement, 'kind' | 'quantity'>,
): Movement | Refused {
  if (kind === 'delivery') return movement(kind, stock.id, { onHand: quantity });
  if (kind === 'count') return movement(kind, stock.id, { onHand: quantity - stock.onHand });
  if (quantity > stock.onHand) return tooLittle(stock, stock.onHand, 'onHand');
  return movement(kind, stock.id, { onHand: 0 - quantity, wasted: quantity });
}

/** Staff cannot reverse a movement that belongs to an order, or one that is itself a reversal. */
export function isReversible(
  line: Pick<Movement, 'kind'> & { orderId?: string; reverses?: string },
): boolean {
  return ['delivery', 'waste'].includes(line.kind) && !line.orderId && !line.reverses;
}

export function decideReversal(
  stock: Ingredient,
  line: Movement & { orderId?: string; reverses?: string },
  wasCountedSince: boolean,
): Movement | Refused {
  if (!isReversible(line))
    return refuse('conflict', 'Only a delivery or waste that staff recorded can be reversed.');
  if (wasCountedSince)
    return refuse(
      'conflict',
      phrase('{name} has been counted since, which has put its stock right.', { name: stock.name }),
    );
  const { onHand, wasted } = line.change;
  if (onHand > stock.onHand) return tooLittle(stock, stock.onHand, 'onHand');
  return movement(line.kind, stock.id, { onHand: 0 - onHand, wasted: 0 - wasted });
}

/** Unlike waste, a transfer or a batch may not take stock that is reserved for orders. */
export function decideTaking(
  kind: 'transfer_out' | 'batch_used',
  stock: Ingredient,
  quantity: number,
): Movement | Refused {
  if (quantity > availableOf(stock)) return tooLittle(stock, availableOf(stock), 'available');
  return movement(kind, stock.id, { onHand: 0 - quantity });
}

function tooLittle(
  { name, unit }: Ingredient,
  quantity: number,
  what: 'onHand' | 'available',
): Refused {
  const detail = phrase(
    what === 'onHand'
      ? 'Only {quantity} of {name} is on hand. Record a count first if that is wrong.'
      : 'Only {quantity} of {name} is available. Record a count first if that is wrong.',
    { quantity: describeQuantity(Math.max(0, quantity), unit), name },
  );
  return refuse('conflict', detail, 'quantity');
}
