import { readdir, readFile } from 'node:fs/promises';
import path from 'node:path';
import { Client, Connection } from '@temporalio/client';
import mongoose from 'mongoose';
import { Keyring } from '../../platform/keyring.js';
import { dataConverterFor, EncryptingCodec } from '../../platform/payload-codec.js';

/** Every document of an instance, as text. */
export async function documentsOf({ MONGODB_URI }) {
  const mongo = new mongoose.mongo.MongoClient(MONGODB_URI);
  const texts = [];
  for (const collection of await mongo.db().collections())
    texts.push(JSON.stringify(await collection.find().toArray()));
  await mongo.close();
  return texts.join('\n');
}

/** Every workflow's history as text, with its payloads decrypted. */
export async function historiesOf(env) {
  const connection = await Connection.connect({ address: env.TEMPORAL_ADDRESS });
  const { workflow } = new Client({ connection, dataConverter: dataConverterFor(env) });
  const codec = new EncryptingCodec(new Keyring(env));
  const texts = [];
  async function collect(value) {
    if (typeof value === 'string') texts.push(value);
    else if (value?.data && value.metadata)
      texts.push(Buffer.from((await codec.decode([value]))[0].data).toString());
    else if (value && typeof value === 'object' && !ArrayBuffer.isView(value))
      for (const part of Object.values(value)) await collect(part);
  }
  for await (const { workflowId } of workflow.list())
    await collect(await workflow.getHandle(workflowId).fetchHistory());
  await connection.close();
  return texts.join('\n');
}

/** Those of the texts that stand in some file under the folder. */
export async function foundInFiles(folder: string, texts: string[]) {
  const found = new Set();
  for (const entry of await readdir(folder, { recursive: true, withFileTypes: true })) {
    // A server may remove a file at any time.
    const bytes = await readFile(path.join(entry.parentPath, entry.name)).catch(() => '');
    for (const text of texts) if (bytes.includes(text)) found.add(text);
  }
  return texts.filter((text) => found.has(text));
}
