import { phrase, type Phrase } from '../../../domain/language/phrase.js';
import { isRoundedBySpreadsheet } from '../../fields.js';
import { isProblem, quote, type Problem } from '../../table/problem.js';
import { isFilled, textOf, type Cell } from '../../table/sheet.js';
import type { PriceReader } from '../prices.js';
import { readYesOrNo } from '../words.js';
import type { Field } from './layout.js';
import { readText } from './text.js';

const SPAN = /^([a-z ]+) (\d\d:\d\d) ?[-–] ?(\d\d:\d\d)$/;
const COUNTED = /^(\S+) [x×] ?(\d+)$/;
const CHANGE = /^(.+?) ?(%)? (off|more)$/;

/**
 * Undoes the notation of one cell, or gives a `Problem`. Whether the value is allowed is for
 * validation to say, which also puts a field's default in place of the undefined of a blank.
 */
export function readField(field: Field, cell: Cell, readPrice: PriceReader): unknown {
  if (!isFilled(cell)) return undefined;
  const text = readText(textOf(cell));
  switch (field) {
    case 'price':
      return readPrice(cell);
    case 'hidden':
    case 'isDefault':
    case 'needsKitchen':
    case 'hasOpenPrice':
    case 'soldByWeight':
      return readYesOrNo(text) ?? unlike(text, phrase('write yes or no'));
    case 'prepSeconds':
    case 'tareGrams':
    case 'position':
    case 'min':
    case 'max':
      return /^\d+(?:[.,]0{1,2})?$/.test(text)
        ? parseInt(text, 10)
        : unlike(text, phrase('write a whole number'));
    case 'diets':
    case 'allergens':
      return text.toLowerCase() === 'none' ? [] : split(text.toLowerCase());
    case 'otherStations':
    case 'items':
      return split(text);
    case 'barcodes':
      return isRoundedBySpreadsheet(text)
        ? unlike(text, phrase('write it in brackets, like "[4006381333931]"'))
        : split(text).map((code) => code.replace(/^\[(.*)\]$/, '$1'));
    case 'nutrition':
      return Object.fromEntries(
        split(text.toLowerCase())
          .map((part) => part.split(/\s+/))
          .map(([name = '', value]) => [name, Number(value)]),
      );
    case 'categories':
      return textOf(cell).split('\n').map(readText);
    case 'hours':
      return readHours(text.toLowerCase());
    case 'recipe':
      return readCounted(text, 'ingredient');
    case 'components':
      return readCounted(text, 'item');
    case 'change':
      return readChange(text, readPrice);
    default:
      return text;
  }
}

function readHours(text: string): object[] | Problem {
  if (text === 'never') return [];
  const spans = split(text).map((span) => {
    const [, days, from, to] = SPAN.exec(span) ?? [];
    return days === undefined
      ? unlike(span, phrase('write it like "sat sun 09:00-11:30"'))
      : { days: days.split(' '), from, to };
  });
  return spans.find(isProblem) ?? spans;
}

function readCounted(text: string, key: string): object[] | Problem {
  const parts = split(text).map((part) => {
    const [, id, quantity] = COUNTED.exec(part) ?? [];
    return id === undefined
      ? unlike(part, phrase('write it like "bun x 2"'))
      : { [key]: id, quantity: Number(quantity) };
  });
  return parts.find(isProblem) ?? parts;
}

function readChange(text: string, readPrice: PriceReader): object {
  const [, size, percent, direction] = CHANGE.exec(text) ?? [];
  if (size === undefined) return unlike(text, phrase('write it like "20% off" or "1.50 more"'));
  const value = percent ? Number(size.replace(',', '.')) : readPrice(size);
  if (isProblem(value)) return value;
  return { [percent ? 'percent' : 'amount']: direction === 'off' ? -value : value };
}

function split(text: string): string[] {
  return text
    .split(/[,;\n]/)
    .map((part) => part.trim())
    .filter(isFilled);
}

function unlike(text: string, advice: Phrase): Problem {
  return { reason: phrase('{cell} cannot be read; {advice}', { cell: quote(text), advice }) };
}
