import { phrase } from '../language/phrase.js';
import { scale, sum } from '../money.js';
import type { Order, OrderLine } from '../orders/order.js';
import type { Adjustment } from '../orders/pricing/price-order.js';
import { refuse, type Refused } from '../refusal.js';
import { dishesOn, type Dish } from './check.js';
import type { Units } from './details.js';

export interface Split {
  kept: OrderLine[];
  taken: OrderLine[];
}

/** Takes the units that `asked` names off a check's lines. Without it, takes everything. */
export function pick(check: Order, asked: Units[] | undefined): Split | Refused {
  if (!asked) return { kept: [], taken: check.lines };
  const dishes = dishesOn(check);
  const countOf = ({ id, quantity }: Dish): number =>
    sum(asked.map((units) => (units.id === id ? (units.quantity ?? quantity) : 0)));
  for (const [index, { id }] of asked.entries()) {
    const dish = dishes.find((each) => each.id === id);
    if (!dish) return noSuchLine(id, index);
    if (countOf(dish) > dish.quantity) {
      const why = phrase('This check has only {quantity} of {name}.', {
        quantity: dish.quantity,
        name: dish.name,
      });
      return refuse('invalid_request', why, `lines.${index}.quantity`);
    }
  }
  return split(check.lines, (dish) => dish.source.units.slice(dish.quantity - countOf(dish)));
}

export function noSuchLine(id: string, index: number): Refused {
  const why = phrase('This check has no line "{id}".', { id });
  return refuse('invalid_request', why, `lines.${index}.id`);
}

/** A meal's parts, and what was taken off its price, go with it in proportion. */
export function split(lines: OrderLine[], unitsToTake: (dish: Dish) => number[]): Split {
  const [kept, taken]: [OrderLine[], OrderLine[]] = [[], []];
  for (const dish of dishesOn({ lines })) {
    const going = unitsToTake(dish);
    const staying = dish.source.units.filter((unit) => !going.includes(unit));
    const { comp = 0, discount, quantity } = dish;
    const compGoing = scale(comp, going.length, quantity);
    const discountGoing = compGoing + scale(discount - comp, going.length, quantity);
    const withUnits = (units: number[], off: Pick<Dish, 'comp' | 'discount'>): OrderLine[] => [
      { ...dish, ...off, quantity: units.length, source: { ...dish.source, units } },
      ...lines
        .filter(({ partOf }) => partOf === dish.id)
        .map((part) => ({ ...part, quantity: (part.quantity / quantity) * units.length })),
    ];
    if (going.length > 0)
      taken.push(...withUnits(going, { comp: compGoing, discount: discountGoing }));
    if (staying.length > 0)
      kept.push(
        ...withUnits(staying, { comp: comp - compGoing, discount: discount - discountGoing }),
      );
  }
  return { kept, taken };
}

/** Gives lines that join a check their ids there. `linesAdded` is the check's count so far. */
export function renumbered(lines: OrderLine[], linesAdded: number): OrderLine[] {
  const idOf = (old: string): string =>
    `l${linesAdded + 1 + dishesOn({ lines }).findIndex(({ id }) => id === old)}`;
  return lines.map((line) =>
    line.partOf === null
      ? { ...line, id: idOf(line.id) }
      : {
          ...line,
          id: idOf(line.partOf) + line.id.slice(line.partOf.length),
          partOf: idOf(line.partOf),
        },
  );
}

/** What is off each dish now, as adjustments of that dish alone, which can follow it anywhere. */
export function adjustmentsOn(lines: OrderLine[]): Adjustment[] {
  return dishesOn({ lines }).flatMap(({ id, quantity, discount, comp = 0 }) =>
    Object.entries({ comp, discount: discount - comp })
      .filter(([, amountOff]) => amountOff > 0)
      .map(([kind, amountOff]) => ({
        kind: kind === 'comp' ? kind : 'discount',
        lines: [{ id, quantity }],
        off: { amountOff },
      })),
  );
}
