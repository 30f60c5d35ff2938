import type { Catalogue } from './phrase.js';

/** English with every letter accented. Plain letters that still show came from no catalogue. */
export const PSEUDO_LANGUAGE = 'en-XA';

const PLAIN = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
const ACCENTED = 'áƀçðéƒĝĥíĵķļɱñóþǫŕšţúṽŵẋýžÁƁÇÐÉƑĜĤÍĴĶĻṀÑÓÞǪŔŠŢÚṼŴẊÝŽ';

export function pseudoCatalogue(english: Catalogue): Catalogue {
  return Object.fromEntries(Object.entries(english).map(([key, text]) => [key, accented(text)]));
}

/** In an ICU message, text and syntax take turns with each level of braces. */
function accented(message: string): string {
  let depth = 0;
  return message.replace(/<\/?\w+>|[{}a-z]/gi, (found) => {
    if (found === '{') depth++;
    if (found === '}') depth--;
    const isLetterOfText = depth % 2 === 0 && /^[a-z]$/i.test(found);
    return isLetterOfText ? ACCENTED.charAt(PLAIN.indexOf(found)) : found;
  });
}
