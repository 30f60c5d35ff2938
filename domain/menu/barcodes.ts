import { sum } from '../money.js';
import { cleanCode } from '../scanned-code.js';

interface Coded {
  id: string;
  barcodes?: string[];
}

/** As much of a dish, or of its offer, as a scanner needs. */
export type Scannable = Coded & { soldByWeight?: boolean; variants: Coded[] };

export interface Scanned {
  item: string;
  variant?: string;
  grams?: number;
}

/** EAN-13 for use within a shop: 2 and one more digit, five for the item, five for its grams, and a check digit. */
const SCALE_LABEL = /^(2\d(\d{5}))(\d{5})\d$/;

export function findByBarcode(dishes: Scannable[], scanned: string): Scanned | null {
  const code = cleanCode(scanned);
  const [, prefix = '', number = '', grams] =
    (hasRightCheckDigit(code) && SCALE_LABEL.exec(code)) || [];
  const weighed = dishes.filter(({ soldByWeight }) => soldByWeight);
  const labelled =
    Number(grams) > 0 && (withCode(weighed, prefix) ?? withCode(weighed, cleanCode(number)));
  return withCode(dishes, code) ?? (labelled ? { ...labelled, grams: Number(grams) } : null);
}

function withCode(dishes: Scannable[], code: string): Scanned | undefined {
  const hasIt = ({ barcodes }: Coded): boolean =>
    barcodes?.some((each) => cleanCode(each) === code) === true;
  const dish = dishes.find((each) => hasIt(each) || each.variants.some(hasIt));
  const variant = dish?.variants.find(hasIt)?.id;
  return dish && { item: dish.id, ...(variant && { variant }) };
}

function hasRightCheckDigit(code: string): boolean {
  return (
    sum(Array.from(code, (digit, place) => Number(digit) * (place % 2 === 0 ? 1 : 3))) % 10 === 0
  );
}

export function barcodesOf(dish: Scannable): string[] {
  return [dish, ...dish.variants].flatMap(({ barcodes = [] }) => barcodes).map(cleanCode);
}
