import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import type mongoose from 'mongoose';
import type { ImageFiles } from '../../domain/menu/images.js';

export class GridFsImageFiles implements ImageFiles {
  constructor(private readonly bucket: mongoose.mongo.GridFSBucket) {}

  async put(name: string, bytes: Uint8Array): Promise<void> {
    if (!(await this.has(name)))
      await pipeline(Readable.from([bytes]), this.bucket.openUploadStream(name));
  }

  async get(name: string): Promise<Uint8Array | null> {
    return (await this.has(name)) ? buffer(this.bucket.openDownloadStreamByName(name)) : null;
  }

  async has(name: string): Promise<boolean> {
    return (await this.bucket.find({ filename: name }, { limit: 1 }).toArray()).length > 0;
  }
}
