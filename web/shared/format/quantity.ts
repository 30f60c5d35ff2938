import type { Measure, Unit } from '../../../domain/stock/units.js';

/** What people weigh and pour a stock in, and how many recipe units that is. */
export const BULK = {
  each: { measure: 'each', size: 1 },
  g: { measure: 'kg', size: 1000 },
  ml: { measure: 'l', size: 1000 },
} as const satisfies Record<Unit, { measure: Measure; size: number }>;

export function numeral(value: number, maximumFractionDigits = 3): string {
  return value.toLocaleString(navigator.language, { maximumFractionDigits }).replace('-', '−');
}

export function quantityText(quantity: number, unit: Unit): string {
  if (unit === 'each') return numeral(quantity, 1);
  const { measure, size } = BULK[unit];
  return Math.abs(quantity) < size
    ? `${numeral(quantity, 0)} ${unit}`
    : `${numeral(quantity / size)} ${measure}`;
}

export function changeText(change: number, unit: Unit): string {
  return `${change > 0 ? '+' : ''}${quantityText(change, unit)}`;
}
