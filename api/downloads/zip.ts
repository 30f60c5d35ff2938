import { Zip, ZipDeflate } from 'fflate';

export interface ZippedFile {
  name: string;
  content: AsyncIterable<string> | Iterable<string>;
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
    for await (const text of content) {
      file.push(Buffer.from(text));
      yield* written.splice(0);
    }
    file.push(new Uint8Array(), true);
  }
  zip.end();
  yield* written;
}
