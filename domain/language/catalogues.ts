import en from '../../translations/en.json' with { type: 'json' };
import es from '../../translations/es.json' with { type: 'json' };
import { translator, type Catalogue, type Translate } from './phrase.js';
import { PSEUDO_LANGUAGE, pseudoCatalogue } from './pseudo-language.js';

// Screens and workflows do not load this file: a page comes with its one catalogue.

const CATALOGUES = new Map<string, Catalogue>([['es', es]]);

/** English needs none, since a key is its English text. */
export function catalogueOf(language: string): Catalogue {
  if (language === PSEUDO_LANGUAGE && !CATALOGUES.has(language))
    CATALOGUES.set(language, pseudoCatalogue(en));
  return CATALOGUES.get(language) ?? {};
}

export function translatorFor(language: string): Translate {
  return translator(language, catalogueOf(language));
}
