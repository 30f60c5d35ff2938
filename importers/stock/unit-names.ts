import { phrase, type Phrase } from '../../domain/language/phrase.js';
import { isMeasure, type Measure } from '../../domain/stock/units.js';
import { list } from '../columns.js';
import { isProblem, quote, type Problem } from '../table/problem.js';
import { fold } from '../table/sheet.js';

export const MEASURE_SYSTEMS = ['us', 'uk'] as const;
export type MeasureSystem = (typeof MEASURE_SYSTEMS)[number];

// Not translated: words in a file. A plural in -s or -es needs no entry.
const CONTAINERS = list(
  'bag, sack, box, case, cs, carton, pack, pk, pkg, pkt, packet, tub, tray',
  'bolsa, saco, caja, caixa, cx, paquete, paq, pacote, pct, packung, beutel, confezione',
);
// Not translated: words in a file.
const WORDS: [Measure, string[]][] = [
  [
    'each',
    list(
      'ea, pc, pce, piece, unit, item, x, ct, count, no, nos, portion, slice, sheet, head, bunch, loaf, loaves',
      'can, tin, jar, bottle, btl, roll, keg, firkin, punnet',
      'u, un, ud, und, unid, unidad, unidade, pz, pza, pieza, peca, porcion, lata, botella, garrafa, frasco, atado, manojo',
      'unite, boite, bouteille, sachet, botte, st, stk, stuck, dose, flasche, bund, pezzo, pezzi, unita, lattina, bottiglia',
    ),
  ],
  ['each', CONTAINERS],
  ['dozen', list('doz, dz, docena, duzia, douzaine, dutzend')],
  ['g', list('gr, gm, grm, gram, gramme, gramm, gramo, grama, grammi')],
  ['kg', list('kgr, kilo, kilogram, kilogramme, kilogramm, kilogramo, quilo, chilo')],
  ['oz', list('ounce, onza')],
  ['lb', list('pound, libra, #')],
  ['ml', list('cc, millilitre, milliliter, mililitro')],
  ['cl', list('centilitre, centiliter')],
  ['l', list('lt, ltr, litre, liter, litro, litri')],
];
// Not translated: words in a file, for units that differ between the US and the UK.
const TWO_SIZES = {
  fl_oz: list('fl_oz, floz, fluid_ounce, fluid_oz'),
  pint: list('pint, pt'),
  quart: list('quart, qt'),
  gallon: list('gallon, gal'),
};

function whichSystem(written: string): Problem & { reason: Phrase } {
  return {
    reason: phrase(
      '{cell} is not the same in the US and the UK; write such as US fl oz or UK pint',
      { cell: quote(written) },
    ),
  };
}

/** Whether it is about a unit such as the fluid ounce, of which the file does not say whose it is. */
export function isAboutSystem({ reason }: Problem): boolean {
  return typeof reason !== 'string' && reason.key === whichSystem('').reason.key;
}

export function readMeasure(text: string, system?: MeasureSystem): Measure | Problem {
  const whole = fold(text).replace(/\./g, ' ').trim().replace(/\s+/g, '_');
  const [, own, word = ''] = /^(?:(us|uk)_)?(.*)$/s.exec(whole) ?? [];
  const forms = [word, word.replace(/s$/, ''), word.replace(/es$/, '')];
  const isAmong = (words: string[]): boolean => forms.some((form) => words.includes(form));
  const [twoSized] = Object.entries(TWO_SIZES).find(([, words]) => isAmong(words)) ?? [];
  const whose = own ?? system;
  if (twoSized && !whose) return whichSystem(text);
  const measure = twoSized
    ? [`${whose}_${twoSized}`].find(isMeasure)
    : (forms.find(isMeasure) ?? WORDS.find(([, words]) => isAmong(words))?.[0]);
  return (
    measure ?? {
      reason: phrase(
        '{cell} is no unit that Hotpass knows; write such as each, g, kg, oz, lb, ml, l, US fl oz or UK pint',
        { cell: quote(text) },
      ),
    }
  );
}

export function isUnitName(text: string): boolean {
  return !isProblem(readMeasure(text, 'us'));
}

/** Whether it names what pieces are packed in, such as "Case" or "Boxes in stock". */
export function namesContainer(text: string): boolean {
  return fold(text)
    .split(/\P{L}+/u)
    .some((word) => CONTAINERS.some((name) => [name, `${name}s`, `${name}es`].includes(word)));
}
