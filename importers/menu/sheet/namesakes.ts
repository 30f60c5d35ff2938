import { phrase } from '../../../domain/language/phrase.js';
import { dishKey, nameKey } from '../../../domain/menu/dish-key.js';
import { isWording } from '../../table/cell-kinds.js';
import { isProblem, quote, rowOf } from '../../table/problem.js';
import type { Plan } from '../plan.js';
import type { Line } from './lines.js';

const LABEL_CHARACTERS = 40;

/**
 * A typed sheet may list bacon as a side, and again at another price as an extra. Where some cell
 * says how the later row differs, its dish is named after that cell, and both are imported.
 */
export function tellNamesakesApart(lines: Line[], plan: Plan): Line[] {
  const firsts = new Map<string, Line>();
  return lines.map((line) => {
    const [offer, another] = line.offers;
    if (!offer || another || isProblem(offer.price) || line.problem || line.id || !line.name)
      return line;
    const key = JSON.stringify([nameKey(line), dishKey(offer.variant)]);
    const first = firsts.get(key) ?? line;
    firsts.set(key, first);
    if (first.offers[0]?.price === offer.price) return line;

    const isNew = (cell: string): boolean =>
      !first.cells.some((other) => dishKey(other) === dishKey(cell));
    const label = line.cells.find(
      (cell) => isWording(cell) && cell.length <= LABEL_CHARACTERS && isNew(cell),
    );
    if (label === undefined) return line;
    const name = `${line.name} (${label.replace(/^\(|\)$/g, '')})`;
    plan.notes.push(
      phrase(
        'Row {row} has the name of row {first} and another price, so its dish is called {name}.',
        {
          row: rowOf(line.place.row, line.place.sheet),
          first: rowOf(first.place.row, first.place.sheet),
          name: quote(name),
        },
      ),
    );
    return { ...line, name };
  });
}
