import { phrase } from '../../../domain/language/phrase.js';
import { LIMITS } from '../../../domain/limits.js';
import { dishKey } from '../../../domain/menu/dish-key.js';
import { isRefused, type Refused } from '../../../domain/refusal.js';
import { list, PRICE } from '../../columns.js';
import { LABELS } from '../../labels.js';
import type { AmountOptions } from '../../table/amounts.js';
import { HeaderFinder } from '../../table/header.js';
import { isProblem, quote, type Problem } from '../../table/problem.js';
import { isFilled, type Row } from '../../table/sheet.js';
import type { Table } from '../../table/table.js';
import { priceReader, type PriceReader } from '../prices.js';
import { placeIn, type Place, type Plan } from '../plan.js';
import { optional } from './columns.js';
import type { ListedPrice } from './listed-dish.js';

export interface ListedGroup {
  places: Place[];
  name: string;
  min: number;
  /** Undefined for no limit. */
  max: number | undefined;
  options: ListedPrice[];
}

// Not translated: the headings that a reader recognises.
const COLUMNS = {
  group: { label: LABELS.modifierGroup, headings: list('Modifier Group Name, modifier group') },
  option: { label: LABELS.modifier, headings: list('Modifier, modifier name') },
  price: PRICE,
  min: optional(LABELS.minimum, list('Required Quantity, min quantity, min, minimum')),
  max: optional(LABELS.maximum, list('Max Quantity, max, maximum')),
};
export const GROUP_FINDER = new HeaderFinder(COLUMNS);

type GroupTable = Table<keyof typeof COLUMNS>;

const BLANK_OR_WHOLE = /^(?:\d+(?:[.,]0+)?)?$/;
const NO_GROUP = { reason: phrase('the modifier group is missing; fill it in or remove the row') };

/** Reads a sheet such as Clover's, with an option a row and the group's name on its first. */
export function readGroups(
  table: GroupTable,
  options: AmountOptions,
  plan: Plan,
): ListedGroup[] | Refused {
  const readPrice = priceReader(table, options);
  if (isRefused(readPrice)) return readPrice;

  const groups = new Map<string, ListedGroup | Problem>();
  let group: ListedGroup | Problem = NO_GROUP;
  for (const row of [...table.rows, ...table.footer]) {
    const key = dishKey(table.text(row, 'group'));
    if (isFilled(key)) {
      group = groups.get(key) ?? openGroup(table, row);
      groups.set(key, group);
    }
    const problem = isProblem(group) ? group : addOption(group, table, row, readPrice);
    if (problem) plan.skip(placeIn(table, row), problem);
  }
  return [...groups.values()].flatMap((each) =>
    isProblem(each) || each.places.length === 0 ? [] : each,
  );
}

function openGroup(table: GroupTable, row: Row): ListedGroup | Problem {
  const name = table.text(row, 'group');
  const limits = [table.text(row, 'min'), table.text(row, 'max')];
  if (!limits.every((limit) => BLANK_OR_WHOLE.test(limit))) {
    return { reason: phrase('the limits of {name} are not whole numbers', { name: quote(name) }) };
  }
  const [min = 0, max] = limits.map((limit) => parseInt(limit, 10) || undefined);
  if (min > (max ?? LIMITS.optionsPerLine)) {
    return { reason: phrase('{name} has a minimum above its maximum', { name: quote(name) }) };
  }
  return { places: [], name, min, max, options: [] };
}

function addOption(
  group: ListedGroup,
  table: GroupTable,
  row: Row,
  readPrice: PriceReader,
): Problem | undefined {
  const name = table.text(row, 'option');
  if (!isFilled(name))
    return { reason: phrase('the modifier is missing; fill it in or remove the row') };
  if (group.options.length === LIMITS.optionsPerGroup) {
    return {
      reason: phrase('{group} is past the limit of {limit} options', {
        group: quote(group.name),
        limit: LIMITS.optionsPerGroup,
      }),
    };
  }
  if (group.options.some((option) => dishKey(option.name) === dishKey(name))) {
    return {
      reason: phrase('{group} has {name} already', { group: quote(group.name), name: quote(name) }),
    };
  }
  const cell = table.cell(row, 'price');
  const price = table.checkWidth(row) ?? (isFilled(cell) ? readPrice(cell) : 0);
  group.options.push({ name, price: isProblem(price) ? null : price });
  if (isProblem(price)) return price;
  group.places.push(placeIn(table, row));
  return undefined;
}
