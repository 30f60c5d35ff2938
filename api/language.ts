import type { Request } from 'express';
import { LANGUAGES } from '../domain/guests/contact.js';
import { translatorFor } from '../domain/language/catalogues.js';
import type { Translate } from '../domain/language/phrase.js';
import { PSEUDO_LANGUAGE } from '../domain/language/pseudo-language.js';

/** Only these languages are fully translated. Others cover guests' pages, messages and receipts. */
const WHOLE = ['en'];

/** For what guests read. */
export function guestTranslatorOf(request: Request): Translate {
  return translatorAmong(LANGUAGES, request);
}

/** For staff's pages, and for the sentences in the API's answers. */
export function translatorOf(request: Request): Translate {
  return translatorAmong(WHOLE, request);
}

function translatorAmong(languages: readonly string[], request: Request): Translate {
  return translatorFor(request.acceptsLanguages(...languages, PSEUDO_LANGUAGE) || 'en');
}
