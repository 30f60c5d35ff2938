import {
  GetObjectCommand,
  HeadObjectCommand,
  PutObjectCommand,
  S3Client,
  S3ServiceException,
} from '@aws-sdk/client-s3';
import { CACHE_FOR_EVER, type ImageFiles } from '../../domain/menu/images.js';

const TIMEOUT_MS = 15_000;

/** Credentials come from the usual AWS variables. */
export class S3ImageFiles implements ImageFiles {
  private readonly client: S3Client;

  constructor(
    private readonly bucket: string,
    { endpoint, region }: { endpoint?: string; region: string },
  ) {
    // Stores other than Amazon's mostly have no host name for each bucket, and some refuse the
    // checksums that the SDK sends by default.
    const forOthers = {
      endpoint,
      forcePathStyle: true,
      requestChecksumCalculation: 'WHEN_REQUIRED',
      responseChecksumValidation: 'WHEN_REQUIRED',
    } as const;
    this.client = new S3Client({ region, ...(endpoint !== undefined && forOthers) });
  }

  async put(name: string, bytes: Uint8Array): Promise<void> {
    const file = { Body: bytes, ContentType: 'image/webp', CacheControl: CACHE_FOR_EVER };
    await this.client.send(
      new PutObjectCommand({ Bucket: this.bucket, Key: name, ...file }),
      inTime(),
    );
  }

  async get(name: string): Promise<Uint8Array | null> {
    const found = await this.client
      .send(new GetObjectCommand({ Bucket: this.bucket, Key: name }), inTime())
      .catch(nullIfMissing);
    return (await found?.Body?.transformToByteArray()) ?? null;
  }

  async has(name: string): Promise<boolean> {
    const command = new HeadObjectCommand({ Bucket: this.bucket, Key: name });
    return (await this.client.send(command, inTime()).catch(nullIfMissing)) !== null;
  }
}

function inTime(): { abortSignal: AbortSignal } {
  return { abortSignal: AbortSignal.timeout(TIMEOUT_MS) };
}

function nullIfMissing(error: unknown): null {
  if (error instanceof S3ServiceException && error.$metadata.httpStatusCode === 404) return null;
  throw error;
}
