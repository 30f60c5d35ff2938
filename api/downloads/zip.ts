import { Zip, ZipDeflate } from 'fflate';

export interface ZippedFile {
  name: string;
  content: AsyncIterable<string> | Iterable<string | Uint8Array>;
}

/** Reads no further into the files than the reader has come in the archive. */
export async function* zipOf(files: AsyncIterable<ZippedFile>): AsyncGenerator<Uint8Array> {
  const written: Uint8Array[] = [];
  const zip = new Zip((error, bytes) => {
    if (error) throw error;
    written.push(bytes);
  });
  for await (const { name, content } of files) {
    const file = new ZipDeflate(name, { level: 1 });
    zip.add(file);
    for await (const part of content) {
      file.push(typeof part === 'string' ? Buffer.from(part) : part);
      yield* written.splice(0);
    }
    file.push(new Uint8Array(), true);
  }
  zip.end();
  yield* written;
}
