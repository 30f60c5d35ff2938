import { createElement, Fragment, type ReactNode } from 'react';
import { translator, type Catalogue, type Phrase } from '../../../domain/language/phrase.js';
import { retold } from '../../../domain/language/stored.js';

/** The server chose it from the browser's preferences, and wrote its catalogue into the page. */
export const pageLanguage = document.documentElement.lang;

const catalogue = JSON.parse(document.getElementById('words')?.textContent ?? '{}') as Catalogue;

/** Puts a key, or a phrase from the domain, into the page's language. */
export const t = translator(pageLanguage, catalogue, navigator.language);

/** A sentence from a record, in the page's language. A person's own text stays as it is. */
export function fromRecord(stored: string): string {
  return retold(stored, t);
}

/** A table of the domain's names, in the page's language. */
export function translatedNames<Id extends string>(names: Record<Id, Phrase>): Record<Id, string> {
  const entries = Object.entries<Phrase>(names).map(([id, name]) => [id, t(name)]);
  return Object.fromEntries(entries) as Record<Id, string>;
}

/** Like `t`, for a sentence with elements in it. A function gets the words between its tags. */
export function rich(
  key: string,
  values: Record<string, ReactNode | ((words: ReactNode) => ReactNode)>,
): ReactNode {
  // The library hands a tag's function a list, whose entries React would want keys for.
  const withFragments = Object.entries(values).map(([name, value]): [string, unknown] => [
    name,
    typeof value === 'function' ? (parts: unknown[]) => value(joined(parts)) : value,
  ]);
  return joined(t.toParts(key, Object.fromEntries(withFragments)));
}

function joined(parts: unknown[]): ReactNode {
  return createElement(Fragment, null, ...(parts as ReactNode[]));
}
