import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { parse } from '@formatjs/icu-messageformat-parser';
import { catalogueOf } from '../../../domain/language/catalogues.js';
import { PSEUDO_LANGUAGE } from '../../../domain/language/pseudo-language.js';

const english = JSON.parse(readFileSync('translations/en.json', 'utf8'));
const languages = readdirSync('translations')
  .map((file) => path.basename(file, '.json'))
  .filter((language) => language !== 'en');

function check(...args) {
  const { status, stderr } = spawnSync('node', ['scripts/messages/main.mjs', ...args], {
    encoding: 'utf8',
  });
  return { status, problems: stderr.split('\n').filter(Boolean) };
}

/** Every element of a parsed message but its text and its `#`. */
function placeholdersIn(message) {
  const names = new Set();
  JSON.stringify(parse(message), (_, node) => {
    if (node?.type > 0 && node.value) names.add(node.value);
    return node;
  });
  return [...names].sort();
}

test('no sentence in the source bypasses the catalogues, and the English one is current', () => {
  expect(check('--check')).toEqual({ status: 0, problems: [] });
});

test('the check finds each way to bypass them', () => {
  const folder = mkdtempSync(path.join(tmpdir(), 'hotpass-messages-'));
  const lines = [
    'const a = <p>Pay now</p>;',
    'const b = <img alt="soup" />;',
    "const c = { paid: 'Paid' };",
    'const d = `${count} left`;',
    'const e = t(`Table ${name}`);',
    "const f = t('Table {name}', { table });",
    "const g = refuse('closed', '{name} is closed.');",
    "const h = t('{count, plural, one {dish}}', { count });",
    "const i = { summary: 'Imported a file' };",
    "const j = toStore('Saved {name}', { name });",
    "const k = toStore('stored|{count, number} waiting', { count });",
    'const fine = <p className="quiet note">{t(\'Table {name}\', { name })}</p>;',
  ];
  writeFileSync(path.join(folder, 'page.tsx'), lines.join('\n'));
  const { status, problems } = check(folder);
  rmSync(folder, { recursive: true });

  expect(status).toBe(1);
  expect(problems.map((problem) => Number(problem.split(':')[1]))).toEqual([
    1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11,
  ]);
});

test.each([...languages, PSEUDO_LANGUAGE])(
  'every message in %s is still used, and has the placeholders of its English',
  (language) => {
    const entries = Object.entries(catalogueOf(language));
    const astray = entries.filter(
      ([key, message]) =>
        !(key in english) ||
        String(placeholdersIn(message)) !== String(placeholdersIn(english[key])),
    );
    expect(entries.length).toBeGreaterThan(300);
    expect(astray).toEqual([]);
  },
);
