import { phrase, type Phrase } from '../../domain/language/phrase.js';
import { isBlank, isMoney, mostly } from './cell-kinds.js';
import { wordsOf } from './column.js';
import { adviseMapping } from './header.js';
import { quote } from './problem.js';
import type { Table } from './table.js';

// Not translated: words in a file's headings.
const MATTERS =
  /pri[cx]|preci|preco|preis|prezz|cost|custo|cout|amount|total|valor|size|taman|taille|grosse|portion|porci|weight|peso|pack|qty|quant|cantid|menge|\bcount\b|stock|status|estado|statu|\bstate\b|availab|disponi|visib|hidden|activ|void|refund|\b(?:tax|taxes|vat|gst|iva)(?: rate| %)?$/;
const NOTHING = /^\D?0*[.,]?0*$/;
const NAMED = 12;

/** Says which columns were guessed, and warns of unread ones that could change what the file means. */
export function columnNotes<Key extends string>(table: Table<Key>): Phrase[] {
  const guesses = table.guessed.map(({ key, label }) =>
    phrase('{heading} is taken for the {column}. If another column is that, {advice}.', {
      heading: quote(table.heading(key)),
      column: label,
      advice: adviseMapping(key, 'HEADING'),
    }),
  );
  const overlooked = table.unread().flatMap(({ heading, cells }) => {
    const filled = cells.filter((cell) => !isBlank(cell) && !NOTHING.test(cell));
    const matters = MATTERS.test(wordsOf(heading)) || mostly(isMoney)(filled);
    return matters && filled.length > 0 ? quote(heading) : [];
  });
  if (overlooked.length === 0) return guesses;
  const headings = overlooked.length > NAMED ? [...overlooked.slice(0, NAMED), '…'] : overlooked;
  return [
    ...guesses,
    phrase(
      'These columns look like a price, size, quantity or status, and are not read: {headings}.',
      { headings },
    ),
  ];
}
