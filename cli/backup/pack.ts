import { createHash } from 'node:crypto';
import { createReadStream, createWriteStream } from 'node:fs';
import { chmod, open, readdir, rename, rm, stat, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { create } from 'tar';
import { MANIFEST, manifestSchema, type Manifest } from './manifest.js';

/** Makes one private file of a folder. Under its name there is the whole backup, or nothing. */
export async function pack(
  folder: string,
  facts: Omit<Manifest, 'files'>,
  file: string,
  signal: AbortSignal,
): Promise<Manifest> {
  const files = [];
  for (const name of (await readdir(folder, { recursive: true })).sort()) {
    const source = path.join(folder, name);
    const stats = await stat(source);
    if (!stats.isFile()) continue;
    await chmod(source, 0o600);
    const hash = createHash('sha256');
    await pipeline(createReadStream(source), hash, { signal });
    files.push({ path: name, bytes: stats.size, sha256: hash.digest('hex') });
  }
  // What restore would refuse must fail now, while there is still something to back up.
  const manifest = manifestSchema.parse({ ...facts, files });
  await writeFile(path.join(folder, MANIFEST), JSON.stringify(manifest, null, 2), { mode: 0o600 });

  const partial = `${file}.${process.pid}.partial`;
  try {
    await pipeline(
      create({ cwd: folder, gzip: true, portable: true, strict: true }, [
        MANIFEST,
        ...files.map((each) => each.path),
      ]),
      createWriteStream(partial, { flags: 'wx', mode: 0o600 }),
      { signal },
    );
    await flush(partial);
    await rename(partial, file);
    await flush(path.dirname(file));
  } finally {
    await rm(partial, { force: true });
  }
  return manifest;
}

async function flush(name: string): Promise<void> {
  const handle = await open(name);
  await handle.sync().finally(() => handle.close());
}
