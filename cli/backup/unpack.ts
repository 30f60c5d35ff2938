import { createHash } from 'node:crypto';
import {
  appendFileSync,
  closeSync,
  createReadStream,
  fsyncSync,
  mkdirSync,
  openSync,
} from 'node:fs';
import { open } from 'node:fs/promises';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGunzip } from 'node:zlib';
import { Parser, type ReadEntry } from 'tar';
import { UserError } from '../../platform/user-error.js';
import { codeOf } from './disk.js';
import { FORMAT_VERSION, headSchema, MANIFEST, manifestSchema, type Manifest } from './manifest.js';

const MAX_MANIFEST_BYTES = 4 * 1024 * 1024;
const GZIP_MARK = 0x1f8b;

/** Writes out exactly the files that a backup's manifest lists, and checks each against it. */
export async function unpack(file: string, folder: string, signal: AbortSignal): Promise<Manifest> {
  const unpacker = new Unpacker(file, folder);
  const feed = async (chunks: AsyncIterable<Buffer>): Promise<void> => {
    for await (const chunk of chunks) unpacker.write(chunk);
  };
  // Some browsers unzip what they download.
  const isZipped = await hasGzipMark(file);
  try {
    if (isZipped) await pipeline(createReadStream(file), createGunzip(), feed, { signal });
    else await pipeline(createReadStream(file), feed, { signal });
  } catch (error) {
    unpacker.throwIfFailed();
    throw codeOf(error).startsWith('Z_') ? damaged(file) : error;
  }
  return unpacker.finish();
}

class Unpacker {
  private readonly parser = new Parser({ strict: true });
  private readonly checked = new Set<string>();
  private manifest: Manifest | undefined;
  private hasBegun = false;
  private failure: Error | undefined;

  constructor(
    private readonly file: string,
    private readonly folder: string,
  ) {
    const refuse = (): void => void (this.failure ??= this.unreadable());
    this.parser.on('error', refuse).on('ignoredEntry', refuse);
    this.parser.on('entry', (entry: ReadEntry) => {
      this.attempt(() => this.take(entry));
      entry.resume();
    });
  }

  write(chunk: Buffer): void {
    this.parser.write(chunk);
    this.throwIfFailed();
  }

  throwIfFailed(): void {
    if (this.failure) throw this.failure;
  }

  finish(): Manifest {
    this.parser.end();
    this.throwIfFailed();
    if (this.manifest?.files.length !== this.checked.size) throw this.unreadable();
    return this.manifest;
  }

  private take(entry: ReadEntry): void {
    const leaves = path.isAbsolute(entry.path) || entry.path.split('/').includes('..');
    if (leaves || entry.type === 'SymbolicLink' || entry.type === 'Link') {
      throw new UserError(
        `${this.file} has an entry that could lead out of the data folder, so it is not a backup to trust.`,
      );
    }
    if (this.manifest) this.takeFile(entry, this.manifest);
    else this.takeManifest(entry);
  }

  private takeManifest(entry: ReadEntry): void {
    if (entry.path !== MANIFEST || entry.size > MAX_MANIFEST_BYTES) throw noBackup(this.file);
    this.hasBegun = true;
    const chunks: Buffer[] = [];
    entry.on('end', () => {
      this.attempt(() => (this.manifest = parseManifest(this.file, Buffer.concat(chunks))));
    });
    entry.on('data', (chunk) => chunks.push(chunk));
  }

  private takeFile(entry: ReadEntry, { files }: Manifest): void {
    const listed = files.find((each) => each.path === entry.path);
    if (listed?.bytes !== entry.size || this.checked.has(entry.path)) throw damaged(this.file);
    const target = path.join(this.folder, listed.path);
    mkdirSync(path.dirname(target), { recursive: true, mode: 0o700 });
    const descriptor = openSync(target, 'wx', 0o600);
    const hash = createHash('sha256');
    entry.on('end', () => {
      this.attempt(() => {
        fsyncSync(descriptor);
        closeSync(descriptor);
        if (hash.digest('hex') !== listed.sha256) throw damaged(this.file);
        this.checked.add(listed.path);
      });
    });
    entry.on('data', (chunk) => {
      hash.update(chunk);
      this.attempt(() => appendFileSync(descriptor, chunk));
    });
  }

  /** What a listener throws would not reach the caller. */
  private attempt(step: () => unknown): void {
    if (this.failure) return;
    try {
      step();
    } catch (error) {
      this.failure = error instanceof Error ? error : new Error(String(error));
    }
  }

  private unreadable(): UserError {
    return this.hasBegun ? damaged(this.file) : noBackup(this.file);
  }
}

function parseManifest(file: string, bytes: Buffer): Manifest {
  let json: unknown;
  try {
    json = JSON.parse(bytes.toString());
  } catch {
    throw damaged(file);
  }
  const head = headSchema.safeParse(json).data;
  if (!head) throw noBackup(file);
  if (head.formatVersion > FORMAT_VERSION) {
    throw new UserError(
      `${file} has backup format ${head.formatVersion}, and this Hotpass reads only format ${FORMAT_VERSION}; restore it with a newer Hotpass.`,
    );
  }
  const manifest = manifestSchema.safeParse(json).data;
  if (!manifest) throw damaged(file);
  return manifest;
}

async function hasGzipMark(file: string): Promise<boolean> {
  try {
    const handle = await open(file);
    const { buffer } = await handle.read(Buffer.alloc(2), 0, 2, 0).finally(() => handle.close());
    return buffer.readUInt16BE() === GZIP_MARK;
  } catch (cause) {
    if (codeOf(cause) === 'ENOENT') throw new UserError(`There is no file ${file}.`, { cause });
    throw new UserError(`Cannot read ${file}; give a backup file that you may read.`, { cause });
  }
}

function damaged(file: string): UserError {
  return new UserError(
    `${file} is cut short or has been altered; copy it again, or use another backup.`,
  );
}

function noBackup(file: string): UserError {
  return new UserError(`${file} is not a Hotpass backup; give a file that "hotpass backup" wrote.`);
}
