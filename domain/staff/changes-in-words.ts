import { inEnglish, type Translate } from '../language/phrase.js';
import { sentenceOf } from './audit.js';
import { describeQuantity, UNITS, type Unit } from '../stock/units.js';

export interface Change {
  field: string;
  before: string | null;
  after: string | null;
}

const MONEY_FIELDS =
  /\b(amount|amountOff|captured|refunded|price|packPrice|total|fee|minimum|sales|minSpend|approvalLimit|expected|counted|difference|rounding|smallestCoin)$/;
const STOCK_FIELDS = /\b(onHand|reserved|wasted|lowAt)$/;
const UNREAD_FIELDS = /\b(id|key|locationId|tenderId|staffId|position)$|(?<!low)At$/;

/** What differs between before and after, in words. An item of a list goes by its name, if it has one. */
export function changesIn(
  entry: { before: unknown; after: unknown },
  money: (amount: number) => string,
  t: Translate = inEnglish,
): Change[] {
  const [before, after] = [entry.before, entry.after].map(
    (value) => new Map(leavesOf(value, '', { money, t })),
  );
  return [...new Set([...(after?.keys() ?? []), ...(before?.keys() ?? [])])]
    .filter((path) => before?.get(path) !== after?.get(path) && !UNREAD_FIELDS.test(path))
    .map((path) => ({
      // Not translated: a path into a stored record of any kind, by the API's names for its fields.
      field: sentenceOf(
        path
          .trim()
          .replace(/^variants/, 'size')
          .replace(/modifierGroups | options(?= )/g, ''),
      ),
      before: before?.get(path) ?? null,
      after: after?.get(path) ?? null,
    }));
}

/** How to write the values of one object. */
interface Measures {
  money: (amount: number) => string;
  t: Translate;
  unit?: Unit;
  /** In a pack, `amount` is a quantity, not money. */
  isPack?: boolean;
}

function leavesOf(value: unknown, path: string, measures: Measures): [string, string][] {
  const { money, t } = measures;
  if (typeof value === 'string') return [[path, value]];
  if (typeof value === 'boolean') return [[path, t(value ? 'yes' : 'no')]];
  if (typeof value === 'number') return [[path, numberInWords(value, path, measures)]];
  if (Array.isArray(value)) return leavesOfList(value, path, measures);
  const fields = new Map<string, unknown>(Object.entries(value ?? {}));
  const unit = UNITS.find((each) => each === fields.get('unit'));
  const own = { money, t, unit, isPack: fields.has('measure') };
  return [...fields].flatMap(([name, part]) => leavesOf(part, `${path} ${name}`, own));
}

function leavesOfList(items: unknown[], path: string, measures: Measures): [string, string][] {
  if (items.every((item) => typeof item === 'string'))
    return leavesOf(items.join(', ') || null, path, measures);
  const names = items.map((item) =>
    new Map<string, unknown>(Object.entries(item ?? {})).get('name'),
  );
  return items.flatMap((item, index) => {
    const name = names[index];
    const isUnique = typeof name === 'string' && names.indexOf(name) === names.lastIndexOf(name);
    return leavesOf(item, `${path} ${isUnique ? name : index + 1}`, measures);
  });
}

function numberInWords(value: number, path: string, { money, unit, isPack }: Measures): string {
  if (unit && STOCK_FIELDS.test(path)) return describeQuantity(value, unit);
  return !isPack && MONEY_FIELDS.test(path) ? money(value) : String(value);
}
