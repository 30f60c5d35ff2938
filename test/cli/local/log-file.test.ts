import { readdir, readFile } from 'node:fs/promises';
import path from 'node:path';
import { LogFile } from '../../../cli/local/log-file.js';
import { cleanUp, newFolder } from './machine.js';

afterEach(cleanUp);

test('a log keeps only its newest two parts', async () => {
  const folder = await newFolder();
  const log = new LogFile(path.join(folder, 'api.log'), 4);

  for (const line of ['a\n', 'b\n', 'c\n', 'd\n', 'e\n']) log.write(line);

  expect(await readdir(folder)).toEqual(['api.log', 'api.log.1']);
  expect(await readFile(`${log.file}.1`, 'utf8')).toBe('c\nd\n');
  expect(await readFile(log.file, 'utf8')).toBe('e\n');
});
