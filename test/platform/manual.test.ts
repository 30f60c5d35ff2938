import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { SETTING_NAMES } from '../../platform/config.js';

const read = (file) => readFileSync(file, 'utf8');
const PAGES = readdirSync('docs')
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);

const anchorsIn = (file) =>
  [...read(file).matchAll(/^#+ (.*)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test.each(['README.md', 'SECURITY.md', ...PAGES])('every link in %s leads somewhere', (page) => {
  const links = [...read(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)];

  const broken = links.filter(([, file, anchor]) => {
    const target = file ? path.join(path.dirname(page), file) : page;
    return !existsSync(target) || (anchor && !anchorsIn(target).includes(anchor));
  });

  expect(broken.map(([link]) => link)).toEqual([]);
});

test('the README lists every page', () => {
  expect(PAGES.filter((page) => !read('README.md').includes(`](${page})`))).toEqual([]);
});

test('the manual names every setting', () => {
  const manual = PAGES.map(read).join();
  expect(SETTING_NAMES.filter((name) => !manual.includes(name))).toEqual([]);
});

test('the architecture names every collection', () => {
  const declared = readdirSync('store', { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .flatMap((file) => [...read(`store/${file}`).matchAll(/ollection(?:<[^(]*>)?\(\s*'(\w+)'/g)])
    .map(([, name]) => name);

  expect(declared).toContain('orders');
  expect(declared.filter((name) => !read('docs/architecture.md').includes(`\`${name}\``))).toEqual(
    [],
  );
});
