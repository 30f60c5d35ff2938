import { list } from '../../columns.js';
import { isCurrencySign } from '../../table/currency-signs.js';
import { fold } from '../../table/sheet.js';

// Not translated, in this whole file: the headings that a reader recognises.

const SIZES = new Set(
  list(
    's, m, l, xl, xxl, p, g, sm, med, lg, mini, maxi, jumbo',
    'small, medium, large, extra large, x-large, regular, half, full, whole, single, double, kids',
    'family, slice, glass, bottle, carafe, pitcher, pint, half pint, cup, bowl, tall, venti',
    'pequeño, pequeña, chico, chica, mediano, mediana, grande, familiar, individual, personal',
    'tapa, media, ración, media ración, copa, botella, jarra',
    'broto, médio, gigante, família, meia, inteira, taça, garrafa',
    'petit, petite, moyen, moyenne, grand, demi, verre, bouteille, pichet',
    'klein, mittel, groß, gross, normal, glas, flasche',
    'piccolo, piccola, normale, calice, bicchiere, bottiglia',
  ).map(fold),
);
const MEASURE = /^\d[\d.,]* ?(?:"|”|in|inch|cm|oz|ml|cl|l|g|kg|pcs?)$/;
const PRICE_WORD = /^(?:price|precio|preco|prix|preis|prezzo)$/;

/** The size that a heading such as "Small", "Price (large)" or "0,5 l" gives the price of. */
export function sizeIn(heading: string): string | undefined {
  const size = heading
    .split(/[\s()[\]:_/]+/)
    .filter((word) => !/^[-–]?$/.test(word) && !PRICE_WORD.test(fold(word)))
    .filter((word) => !isCurrencySign(word) || SIZES.has(fold(word)))
    .join(' ');
  const [, word = '', measure = ''] = /^(\D*?) ?(\d.*)?$/.exec(fold(size)) ?? [];
  const isSize = (word === '' || SIZES.has(word)) && (measure === '' || MEASURE.test(measure));
  return isSize && word + measure !== '' ? size : undefined;
}
