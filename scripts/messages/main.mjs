// Writes translations/en.json from the source, and lists the sentences that bypass it.
// With --check it writes nothing. Given files or folders, it only checks those.
import { readFileSync, writeFileSync } from 'node:fs';
import { scan, sourceFiles } from './scan.mjs';

const CATALOGUE = 'translations/en.json';

const only = process.argv.slice(2).filter((argument) => argument !== '--check');
const { keys, problems } = scan(only.length > 0 ? sourceFiles(only) : undefined);

if (only.length === 0) {
  const { englishOf } = await import('../../dist/domain/language/phrase.js');
  const entries = [...keys.keys()].sort().map((key) => [key, englishOf(key)]);
  const text = `${JSON.stringify(Object.fromEntries(entries), null, 2)}\n`;
  if (!process.argv.includes('--check')) writeFileSync(CATALOGUE, text);
  else if (readFileSync(CATALOGUE, 'utf8') !== text)
    problems.push(`${CATALOGUE} is out of date. Run npm run messages.`);
}
for (const problem of problems) console.error(problem);
process.exitCode = problems.length > 0 ? 1 : 0;
