import { phrase } from '../../../domain/language/phrase.js';
import { isRoundedBySpreadsheet, readDishName } from '../../fields.js';
import { isProblem, quote, type Problem } from '../../table/problem.js';
import { isFilled, textOf, type Row } from '../../table/sheet.js';
import { isTotal } from '../../table/table.js';
import type { PriceReader } from '../prices.js';
import { placeIn, type Place } from '../plan.js';
import { isHiddenBy, isWithdrawn, readAvailability, readYesOrNo } from '../words.js';
import type { CategorisedRow } from './categories.js';
import type { DishColumn, DishTable } from './columns.js';
import { sizeIn } from './sizes.js';
import { LIMITS } from '../../../domain/limits.js';

/** What one row says. A field is undefined where the table has no column for it. */
export interface Line {
  place: Place;
  cells: string[];
  id: string;
  name: string;
  category: string | null | undefined;
  description: string | undefined;
  hidden: boolean | undefined;
  modifierGroup: string | undefined;
  /** Whether the table can tell one variant from another. */
  hasVariants: boolean;
  /** None on a row that only continues the one above, or only leads into those below. */
  offers: Offer[];
  /** Why the row is not to be imported, whatever its prices. */
  problem: Problem | undefined;
}

export interface Offer {
  /** Empty for the dish as such. */
  variant: string;
  price: number | Problem;
}

const NOT_OFFERED = /^(?:[-–—/x]*|n\/?a)$/i;

export function readLine(
  table: DishTable,
  { row, category }: CategorisedRow,
  readPrice: PriceReader,
): Line {
  const textIfAny = (column: DishColumn): string | undefined =>
    table.has(column) ? table.text(row, column) : undefined;
  const available = isHiddenBy(table.text(row, 'status'))
    ? false
    : readAvailability(table.text(row, 'available'));
  const id = table.text(row, 'id');
  return {
    place: {
      ...placeIn(table, row),
      name: table.text(row, 'name').slice(0, LIMITS.nameCharacters),
    },
    cells: row.cells.map(textOf),
    id: NOT_OFFERED.test(id) ? '' : id,
    name: table.text(row, 'name').replace(/\s+/g, ' '),
    category,
    description: textIfAny('description'),
    hidden:
      readYesOrNo(table.text(row, 'hidden')) ?? (available === undefined ? undefined : !available),
    modifierGroup: textIfAny('modifierGroups'),
    hasVariants:
      table.has('variant') || table.has('options') || table.parts(row, 'price').length > 1,
    offers: offersOf(table, row, readPrice),
    problem: table.checkWidth(row) ?? whyPassedOver(table, row) ?? whyUnusable(table, row),
  };
}

function offersOf(table: DishTable, row: Row, readPrice: PriceReader): Offer[] {
  const options = table.parts(row, 'options').map(({ cell }) => textOf(cell));
  const variant = table.text(row, 'variant') || options.filter(isFilled).join(' / ');
  const prices = table.parts(row, 'price');
  if (prices.length === 1) {
    const cell = table.cell(row, 'price');
    return isFilled(cell) || isFilled(variant) ? [{ variant, price: readPrice(cell) }] : [];
  }
  return prices
    .filter(({ cell }) => !NOT_OFFERED.test(textOf(cell)))
    .map(({ heading, cell }) => ({
      variant: [variant, sizeIn(heading) ?? ''].filter(isFilled).join(' / '),
      price: readPrice(cell),
    }));
}

function whyPassedOver(table: DishTable, row: Row): Problem | undefined {
  const says = (column: DishColumn): boolean => readYesOrNo(table.text(row, column)) === true;
  const status = table.text(row, 'status');
  const priceType = table.text(row, 'priceType');
  if (isTotal(row)) return { reason: phrase('it is a total, not a dish') };
  if (says('archived')) return { reason: phrase('it is archived') };
  if (isWithdrawn(status))
    return { reason: phrase('its status is {status}', { status: quote(status) }) };
  if (says('modifier'))
    return { reason: phrase('it is a modifier, and the file does not say of which dish') };
  if (says('byWeight'))
    return { reason: phrase('it is sold by weight; give it a price for one portion') };
  if (/variable|unit/i.test(priceType)) {
    return {
      reason: phrase('its price type is {type}; give it a fixed price', { type: quote(priceType) }),
    };
  }
  return undefined;
}

function whyUnusable(table: DishTable, row: Row): Problem | undefined {
  const [id, name] = [table.text(row, 'id'), table.text(row, 'name')];
  const [price, description] = [table.text(row, 'price'), table.text(row, 'description')];
  if (isRoundedBySpreadsheet(id)) {
    return {
      reason: phrase('a spreadsheet has rounded its id to {id}; use the original export', {
        id: quote(id),
      }),
    };
  }
  if (/^[^.,]*\d$/.test(price) && /^\d\d\P{L}{0,2}$/u.test(description)) {
    const whole = quote(`${price},${description}`);
    return {
      reason: phrase('the price {price} seems split over two cells; put quotes around it', {
        price: whole,
      }),
    };
  }
  const read = isFilled(name) ? readDishName(name) : name;
  return isProblem(read) ? read : undefined;
}
