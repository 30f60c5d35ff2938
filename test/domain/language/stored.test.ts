import { readFileSync } from 'node:fs';
import { translatorFor } from '../../../domain/language/catalogues.js';
import { inEnglish } from '../../../domain/language/phrase.js';
import { PSEUDO_LANGUAGE } from '../../../domain/language/pseudo-language.js';
import { retold, toStore } from '../../../domain/language/stored.js';
import { keptInState, translated } from '../../../domain/refusal.js';
import { soldOut } from '../../../domain/orders/sold-out.js';

const t = translatorFor(PSEUDO_LANGUAGE);
const KEYS = Object.keys(JSON.parse(readFileSync('translations/en.json', 'utf8')));

test.each(['Soup', "Fish & {chips} (2.5 × $1) <b>it's</b>\n$&", 'Published the draft'])(
  'every stored sentence is retold with %j left as it is',
  (value) => {
    const keys = KEYS.filter((key) => key.startsWith('stored|'));
    const valuesFor = (key) =>
      Object.fromEntries([...key.matchAll(/\{(\w+)\}/g)].map(([, name]) => [name, value]));

    expect(keys.length).toBeGreaterThan(10);
    expect(keys.map((key) => retold(toStore(key, valuesFor(key)), t))).toEqual(
      keys.map((key) => t(key, valuesFor(key))),
    );
  },
);

test('what the released version stored is retold', () => {
  expect(retold('Opening stock', t)).toBe('Óþéñíñĝ šţóçķ');
  expect(retold('Saved the dish Soup', t)).toBe('Šáṽéð ţĥé ðíšĥ Soup');
  expect(retold('Saved the dish Soup', inEnglish)).toBe('Saved the dish Soup');
});

test.each([
  'Dropped on the floor',
  'Table 4',
  'We Saved the dish Soup',
  'No answer within 15 seconds!',
  'stored|Saved the dish {name}',
  'constructor',
  '',
])("a person's own %j stays as it is", (text) => {
  expect(retold(text, t)).toBe(text);
});

test('a refusal that a workflow kept reads as it did before it was kept', () => {
  const refusal = soldOut(
    [{ id: 'l1', name: 'Soup', partOf: null, recipe: [{ ingredient: 'leek' }] }],
    ['leek'],
  );
  expect(refusal.detail).toContain('Soup');
  expect(translated(keptInState(refusal), t)).toEqual(translated(refusal, t));
});
