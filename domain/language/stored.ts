import { englishOf, inEnglish, type Translate, type Values } from './phrase.js';

// Records hold plain English sentences: programs read them, and replay must reproduce them. A
// reader in another language gets them translated when they are shown.

/** Marks the key of a stored sentence that has values in it, so that `retold` looks for it. */
const STORED = 'stored|';

/** The English of a sentence that goes into a record. With values, its key begins `stored|`. */
export function toStore(key: string, values?: Values): string {
  return inEnglish(key, values);
}

/** Translates a stored sentence. Free text, such as a person's own reason, stays as it is. */
export function retold(stored: string, t: Translate): string {
  if (Object.hasOwn(t.catalogue, stored) && stored === englishOf(stored)) return t({ key: stored });
  for (const key of Object.keys(t.catalogue)) {
    if (!key.startsWith(STORED)) continue;
    const found = new RegExp(`^${patternOf(englishOf(key))}$`, 's').exec(stored);
    if (found) return t(key, { ...found.groups });
  }
  return stored;
}

/** A regular expression for a message with plain `{placeholders}`. Each becomes a named group. */
export function patternOf(message: string): string {
  return message.replace(/\{(\w+)\}|[^\p{L}\d\s]/gu, (mark, name?: string) =>
    name ? `(?<${name}>.+?)` : mark.replace(/[$()*+.?[\\\]^{|}]/, '\\$&'),
  );
}
