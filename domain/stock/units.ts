import { phrase, type Phrase } from '../language/phrase.js';

/** Recipes and balances count in whole numbers of these. */
export const UNITS = ['each', 'g', 'ml'] as const;
export type Unit = (typeof UNITS)[number];

/** What each measure is in a recipe unit. The figures are the legal definitions, so exact. */
const SIZES = {
  each: ['each', '1'],
  dozen: ['each', '12'],
  g: ['g', '1'],
  kg: ['g', '1000'],
  oz: ['g', '28.349523125'],
  lb: ['g', '453.59237'],
  ml: ['ml', '1'],
  cl: ['ml', '10'],
  l: ['ml', '1000'],
  us_fl_oz: ['ml', '29.5735295625'],
  us_pint: ['ml', '473.176473'],
  us_quart: ['ml', '946.352946'],
  us_gallon: ['ml', '3785.411784'],
  uk_fl_oz: ['ml', '28.4130625'],
  uk_pint: ['ml', '568.26125'],
  uk_quart: ['ml', '1136.5225'],
  uk_gallon: ['ml', '4546.09'],
} as const satisfies Record<string, [Unit, string]>;

export type Measure = keyof typeof SIZES;
export const MEASURES = Object.keys(SIZES).filter(isMeasure);

const MEASURE_NAMES: Partial<Record<Measure, Phrase>> = {
  each: phrase('unit|each'),
  dozen: phrase('dozen'),
  oz: phrase('oz'),
  lb: phrase('lb'),
  us_fl_oz: phrase('US fl oz'),
  us_pint: phrase('US pint'),
  us_quart: phrase('US quart'),
  us_gallon: phrase('US gallon'),
  uk_fl_oz: phrase('UK fl oz'),
  uk_pint: phrase('UK pint'),
  uk_quart: phrase('UK quart'),
  uk_gallon: phrase('UK gallon'),
};

/** How an ingredient is bought: a "case" of 30 `lb`. The amount has at most three decimals. */
export interface Pack {
  name: string;
  amount: number;
  measure: Measure;
}

export const PACK_DECIMALS = 3;
const SIZE_DECIMALS = 10;
/** One recipe unit, in parts so small that any number of any pack is a whole number of them. */
const PARTS = 10n ** BigInt(2 * PACK_DECIMALS + SIZE_DECIMALS);

export function isMeasure(name: string): name is Measure {
  return Object.hasOwn(SIZES, name);
}

/** A metric symbol is the same in every language, so no catalogue has it. */
export function measureName(measure: Measure): Phrase {
  return MEASURE_NAMES[measure] ?? { key: measure };
}

export function unitOf(measure: Measure): Unit {
  return SIZES[measure][0];
}

/**
 * So many packs in whole recipe units. What the rounding leaves over is the `carry` (in `PARTS`)
 * for the next conversion, so that a thousand single pounds come to the same as a thousand at once.
 */
export function convert(
  packs: number,
  { amount, measure }: Omit<Pack, 'name'>,
  carry = '0',
): { quantity: number; carry: string } {
  const exact =
    digitsOf(packs.toFixed(PACK_DECIMALS), PACK_DECIMALS) *
      digitsOf(amount.toFixed(PACK_DECIMALS), PACK_DECIMALS) *
      digitsOf(SIZES[measure][1], SIZE_DECIMALS) +
    BigInt(carry);
  const quantity = (exact + PARTS / 2n) / PARTS;
  return { quantity: Number(quantity), carry: String(exact - quantity * PARTS) };
}

export function describeQuantity(quantity: number, unit: Unit): string {
  if (unit === 'each') return String(quantity);
  if (Math.abs(quantity) < 1000) return `${quantity} ${unit}`;
  return `${quantity / 1000} ${unit === 'g' ? 'kg' : 'l'}`;
}

function digitsOf(decimal: string, decimals: number): bigint {
  const [whole = '', fraction = ''] = decimal.split('.');
  return BigInt(whole + fraction.padEnd(decimals, '0'));
}
