import { phrase } from '../../../domain/language/phrase.js';
import { isBlank, isNumber, isWording, mostly } from '../../table/cell-kinds.js';
import { want } from '../../table/column.js';
import { isFilled, textOf, type Cell, type Row, type Sheet } from '../../table/sheet.js';
import type { Plan } from '../plan.js';
import { DISH_COLUMNS, dishFinder } from './columns.js';
import { sizeIn } from './sizes.js';
import { isInCapitals } from './categories.js';

/** Rows of headings, and the dishes under them. */
interface Block {
  /** A row of one cell, just above its headings. */
  title?: string;
  headers: Row[];
  /** It has only a title, and goes on under the headings of the block above. */
  isUnderEarlierHeaders?: boolean;
  rows: Row[];
}

// Not translated: headings that the reader of dishes knows.
export const UNSTACKED_HEADINGS = ['Category', 'Item Name', 'Description', 'Size', 'Price'];

const NAME = want('name', {
  ...DISH_COLUMNS.name,
  vagueHeadings: DISH_COLUMNS.name.vagueHeadings.slice(0, -1),
});
const PRICE = want('price', DISH_COLUMNS.price);
const PLAIN_PRICE = want('price', { ...DISH_COLUMNS.price, lastResort: undefined });
const DESCRIPTION = want('description', DISH_COLUMNS.description);
const OTHER_COLUMNS = /^(?!name$|price$|description$)/;
const ROWS_NAMED = 10;

/**
 * A menu typed for the wall has a block for each category, under headings of its own, and perhaps
 * with sizes of its own. This gives it as one table, or undefined for any other sheet.
 */
export function unstack(sheet: Sheet, plan: Plan): Sheet | undefined {
  const blocks = blocksIn(sheet.rows);
  const headers = new Set(
    blocks.map(({ headers }) => textsOf(headers).flat().join('\n').toLowerCase()),
  );
  const [top] = blocks[0]?.headers ?? [];
  const found = [...(top ? (dishFinder().bestHeader([top])?.positions.keys() ?? []) : [])];
  if (!top || headers.size < 2 || found.some((key) => OTHER_COLUMNS.test(key))) return undefined;

  const rows: Row[] = [{ number: top.number, cells: UNSTACKED_HEADINGS }];
  const partlyRead: number[] = [];
  let parent: string | undefined;
  for (const block of blocks) {
    const layout = layoutOf(block);
    if (!layout) return undefined;
    const { name, description, prices, titles } = layout;
    // "Veg" and "Non-veg" stand under one heading of prices, each with a row of sizes.
    const hasOnlySizes =
      block.headers.length === 1 &&
      !block.isUnderEarlierHeaders &&
      prices.every(({ size }) => size !== '');
    parent = titles.length > 1 ? titles[0] : hasOnlySizes ? parent : undefined;
    const category = [...new Set([parent ?? [], titles].flat())].join(' / ');
    const read = [name, description, ...prices.map(({ at }) => at)];
    for (const { number, cells } of block.rows) {
      const start = [category, cells[name] ?? '', cells[description] ?? ''];
      const offers = prices.flatMap(({ at, size }): Cell[][] =>
        isBlank(textOf(cells[at])) ? [] : [[size, cells[at] ?? '']],
      );
      rows.push(
        ...(offers.length > 0 ? offers : [[]]).map((offer) => ({
          number,
          cells: [...start, ...offer],
        })),
      );
      if (cells.some((cell, at) => isFilled(cell) && !read.includes(at))) partlyRead.push(number);
    }
  }
  plan.notes.push(
    phrase('The sheet is read as {count} blocks, each under headings of its own.', {
      count: blocks.length,
    }),
  );
  if (partlyRead.length > 0)
    plan.notes.push(
      phrase(
        '{count, plural, one {# row has} other {# rows have}} cells beside the name, description and prices, which are not read: {rows}.',
        {
          count: partlyRead.length,
          rows: partlyRead.slice(0, ROWS_NAMED).map(String),
        },
      ),
    );
  return { ...sheet, rows };
}

function blocksIn(rows: Row[]): Block[] {
  const blocks: Block[] = [];
  const isHeader = headerRows(rows);
  let title: string | undefined;
  for (const [index, row] of rows.entries()) {
    const [block, [lone, second]] = [blocks.at(-1), row.cells.filter(isFilled)];
    if (isHeader[index] && block?.rows.length === 0 && title === undefined) block.headers.push(row);
    else if (isHeader[index]) blocks.push({ title, headers: [row], rows: [] });
    const isTitle = !isHeader[index] && isHeader[index + 1] && second === undefined;
    title = isTitle ? textOf(lone) : undefined;
    if (isHeader[index] || isTitle || !block) continue;
    const standsOut = isInCapitals(textOf(lone)) || row.number > (rows[index - 1]?.number ?? 0) + 1;
    if (second === undefined && standsOut && isWording(textOf(lone)) && index + 1 < rows.length)
      blocks.push({
        title: textOf(lone),
        headers: block.headers,
        isUnderEarlierHeaders: true,
        rows: [],
      });
    else block.rows.push(row);
  }
  return blocks.filter((block) => block.rows.length > 0);
}

/** A dish such as "Lobster, Whole, Market price" has a size and a price in words too, but not in their places. */
function headerRows(rows: Row[]): boolean[] {
  let pricesFrom: number | undefined;
  return rows.map(({ cells }) => {
    const [texts, [first]] = [cells.map(textOf), priceHeadingsIn(cells)];
    if (first === undefined || texts.some(isNumber)) return false;
    const firstPrice = texts.slice(pricesFrom).find(isFilled) ?? '';
    const isHeader =
      pricesFrom === undefined ||
      texts.some((text) => PLAIN_PRICE.find([text]).length > 0) ||
      PRICE.isPart(firstPrice);
    pricesFrom ??= first;
    return isHeader;
  });
}

/** A first cell is no size, however much "Small plates" or "Kids" sounds like a size. */
function priceHeadingsIn(cells: Cell[]): number[] {
  return cells
    .map(textOf)
    .flatMap((text, at) =>
      (
        at > 0
          ? PRICE.isPart(text) || PRICE.find([text]).length > 0
          : PLAIN_PRICE.find([text]).length > 0
      )
        ? at
        : [],
    );
}

interface Layout {
  name: number;
  /** Below 0 if there is none. */
  description: number;
  prices: { at: number; size: string }[];
  titles: string[];
}

/** Undefined if it has no names, or several prices that are not of sizes. */
function layoutOf({ title, headers, isUnderEarlierHeaders, rows }: Block): Layout | undefined {
  const texts = textsOf(headers);
  const positions = [...new Set(headers.flatMap(({ cells }) => priceHeadingsIn(cells)))];
  const prices = positions.map((at) => ({
    at,
    size: texts.flatMap((row) => sizeIn(row[at] ?? '') ?? []).at(-1) ?? '',
  }));
  const width = Math.max(...texts.map(({ length }) => length));
  const others = Array.from({ length: width }, (_, at) => at).filter(
    (at) => !positions.includes(at),
  );
  const worded = others.filter((at) =>
    mostly(isWording)(
      rows.map(({ cells }) => textOf(cells[at])).filter((text) => /[\p{L}\d]/u.test(text)),
    ),
  );
  const isHeaded = (at: number): boolean =>
    texts.some((row) => row[at] && DESCRIPTION.find([row[at]]).length === 0);
  const name = worded.find(isHeaded) ?? others.find(isHeaded) ?? worded[0];
  const description = worded.find((at) => at !== name) ?? -1;
  if (name === undefined || prices.filter(({ size }) => size === '').length > 1) return undefined;
  if (isUnderEarlierHeaders) {
    // Puddings under the wines' "175 ml" and "Bottle" have one price, and no size.
    const [only, another] = prices.filter(({ at }) =>
      rows.some(({ cells }) => !isBlank(textOf(cells[at]))),
    );
    return {
      name,
      description,
      prices: only && !another ? [{ ...only, size: '' }] : prices,
      titles: [title ?? []].flat(),
    };
  }
  const own = texts
    .map((row) => row[name] ?? '')
    .filter((text) => isFilled(text) && NAME.find([text]).length === 0);
  return { name, description, prices, titles: own.length > 0 ? own : [title ?? []].flat() };
}

function textsOf(rows: Row[]): string[][] {
  return rows.map(({ cells }) => cells.map(textOf));
}
