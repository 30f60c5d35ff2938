import { z } from 'zod';
import { keySchema } from '../local/data-folder.js';

export const FORMAT = 'hotpass-backup';
export const FORMAT_VERSION = 1;
/** The first entry of every backup. */
export const MANIFEST = 'manifest.json';
export const TEMPORAL_FILE = 'temporal/temporal.db';

/** No part begins with a dot, so no such path can leave its folder. */
const FILE_PATH = /^(secret|(temporal|mongodb|redis)(\/\w[\w.-]*)+)$/;

const server = z.object({ name: z.string().regex(/^\w+$/), version: z.string().regex(/^[\d.]+$/) });

const collectionSchema = z.object({
  name: z.string(),
  /** Its documents as BSON, one after another. */
  file: z.string(),
  documents: z.int().min(0),
  indexes: z.array(z.looseObject({ key: z.record(z.string(), z.unknown()), name: z.string() })),
});
export type DumpedCollection = z.infer<typeof collectionSchema>;

/** The part that every format version will keep. */
export const headSchema = z.object({ format: z.literal(FORMAT), formatVersion: z.int().min(1) });

export const manifestSchema = headSchema
  .extend({
    takenAt: z.iso.datetime(),
    servers: z.object({ temporal: server, mongodb: server, redis: server }),
    keys: z.array(keySchema).min(1),
    collections: z.array(collectionSchema).min(1),
    files: z.array(
      z.object({ path: z.string().regex(FILE_PATH), bytes: z.int().min(0), sha256: z.string() }),
    ),
  })
  .refine(({ files, collections }) =>
    [TEMPORAL_FILE, ...collections.map(({ file }) => file)].every((needed) =>
      files.some(({ path }) => path === needed),
    ),
  );
export type Manifest = z.infer<typeof manifestSchema>;

/** The settings whose keys were never in the data folder, and so are not in its backup. */
export function settingsNeededBy({ keys }: Manifest): string[] {
  return [...new Set(keys.map(({ from }) => from))].filter((from) => from !== 'file');
}
