import { execFileSync } from 'node:child_process';

// PDF.js loads itself with `import()`, which Jest does not allow.
const READER = `
  import { buffer } from 'node:stream/consumers';
  import { extractText } from 'unpdf';
  const { text } = await extractText(new Uint8Array(await buffer(process.stdin)));
  process.stdout.write(JSON.stringify(text));
`;

/** The text of each page, as a PDF viewer reads it. */
export function pagesOf(pdf: Uint8Array): string[] {
  const options = { input: pdf, encoding: 'utf8', timeout: 60_000 } as const;
  return JSON.parse(execFileSync(process.execPath, ['--input-type=module', '-e', READER], options));
}
