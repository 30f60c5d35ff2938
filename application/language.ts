import Negotiator from 'negotiator';
import { LANGUAGES } from '../domain/guests/contact.js';
import { translatorFor } from '../domain/language/catalogues.js';
import type { Translate } from '../domain/language/phrase.js';
import { PSEUDO_LANGUAGE } from '../domain/language/pseudo-language.js';

/** A call to the API, a page's request, or the opening of a socket. */
interface Request {
  headers: { 'accept-language'?: string };
}

/** Only these languages are fully translated. Others cover guests' pages, messages and receipts. */
const WHOLE = ['en'];

/** For what guests read. */
export function guestTranslatorOf(request: Request): Translate {
  return translatorAmong(LANGUAGES, request);
}

/** For staff's pages, and for the sentences in answers and frames. */
export function translatorOf(request: Request): Translate {
  return translatorAmong(WHOLE, request);
}

function translatorAmong(languages: readonly string[], request: Request): Translate {
  return translatorFor(new Negotiator(request).language([...languages, PSEUDO_LANGUAGE]) ?? 'en');
}
