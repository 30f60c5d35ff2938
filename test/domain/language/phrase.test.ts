import { describeTime } from '../../../domain/calendar.js';
import { translatorFor } from '../../../domain/language/catalogues.js';
import { inEnglish, phrase, translator } from '../../../domain/language/phrase.js';
import { pseudoCatalogue } from '../../../domain/language/pseudo-language.js';
import { refuse, translated } from '../../../domain/refusal.js';

const german = translator('de', {
  '{name} is closed.': '{name} hat geschlossen.',
  'The kitchen': 'Die Küche',
  'board|Ready': 'Abholbereit',
  Soup: 'Suppe',
});

test('a phrase in a phrase is translated, and a string in it never is', () => {
  expect(german('{name} is closed.', { name: phrase('The kitchen') })).toBe(
    'Die Küche hat geschlossen.',
  );
  expect(german('{name} is closed.', { name: ['Soup', phrase('Soup')] })).toBe(
    'Soup, Suppe hat geschlossen.',
  );
});

test.each(["{name} <b>O'Neil's</b> '{'", 'constructor', '__proto__', 'bar|grill'])(
  "a user's text stays as it is: %s",
  (name) => {
    expect(german('{name} is closed.', { name })).toBe(`${name} hat geschlossen.`);
  },
);

test('what a catalogue lacks is said in English, and a context is never shown', () => {
  expect(german('{count, plural, one {# dish} other {# dishes}}', { count: 1200 })).toBe(
    '1.200 dishes',
  );
  expect([german('board|Ready'), german('order|Ready'), german('constructor')]).toEqual([
    'Abholbereit',
    'Ready',
    'constructor',
  ]);
});

test('a refusal that has been through JSON is worded at the edge, and its phrase stays behind', () => {
  const { refusal } = refuse('closed', phrase('{name} is closed.', { name: 'Luigi’s' }), 'type');
  const received = JSON.parse(JSON.stringify(refusal));

  expect(received.detail).toBe('Luigi’s is closed.');
  expect(translated(received, german)).toEqual({
    code: 'closed',
    detail: 'Luigi’s hat geschlossen.',
    field: 'type',
  });
});

test.each([
  ['2026-03-02T01:05Z', 'at 01:05', 'a la 01:05'],
  ['2026-03-02T13:00Z', 'at 13:00', 'a las 13:00'],
  ['2026-03-04T00:30Z', 'on Wednesday at 00:30', 'el miércoles a las 00:30'],
  ['2026-03-08T01:00Z', 'on Sunday at 01:00', 'el domingo a la 01:00'],
])('%s is told as each language tells the time', (at, english, spanish) => {
  const when = describeTime(Date.parse(at), Date.parse('2026-03-02T00:00Z'), 'UTC');
  expect([inEnglish(when), translatorFor('es')(when)]).toEqual([english, spanish]);
});

test('the pseudo-language accents the text of a message, and none of its syntax', () => {
  const key = 'See <link>{name}</link>: {count, plural, one {# dish} other {{count} dishes}}';
  expect(pseudoCatalogue({ [key]: key })[key]).toBe(
    'Šéé <link>{name}</link>: {count, plural, one {# ðíšĥ} other {{count} ðíšĥéš}}',
  );
});
