import { createHash } from 'node:crypto';
import { IMAGE_SIZES, imageFileName, type ImageFiles } from '../../domain/menu/images.js';
import { refuse, type Refused } from '../../domain/refusal.js';
import { phrase } from '../../domain/language/phrase.js';

const MAX_PIXELS = 60_000_000;
const READERS = [
  'VipsForeignLoadJpegBuffer',
  'VipsForeignLoadPngBuffer',
  'VipsForeignLoadWebpBuffer',
  'VipsForeignLoadNsgifBuffer',
  'VipsForeignLoadHeifBuffer',
];

/** Stores a picture as WebP in each size, upright and with no metadata, and gives its id. */
export async function storeImage(
  files: ImageFiles,
  upload: Uint8Array,
): Promise<{ id: string } | Refused> {
  const { default: sharp } = await import('sharp');
  // Block the decoders of all other formats, especially SVG, from untrusted uploads.
  sharp.block({ operation: ['VipsForeignLoad'] });
  sharp.unblock({ operation: READERS });

  const resized = new Map<keyof typeof IMAGE_SIZES, Buffer>();
  try {
    const { width, height } = await sharp(upload, { limitInputPixels: false }).metadata();
    if (width * height > MAX_PIXELS)
      return refuse(
        'too_large',
        phrase('An image has at most {maxPixels} million pixels.', { maxPixels: MAX_PIXELS / 1e6 }),
      );
    for (const size of ['small', 'medium', 'large'] as const) {
      const side = IMAGE_SIZES[size];
      const image = sharp(upload, { autoOrient: true }).resize(side, side, {
        fit: 'inside',
        withoutEnlargement: true,
      });
      resized.set(size, await image.webp().timeout({ seconds: 20 }).toBuffer());
    }
  } catch {
    return refuse(
      'invalid_request',
      'This is not a whole JPEG, PNG, WebP, GIF or AVIF image.',
      'body',
    );
  }

  const id = createHash('sha256')
    .update(Buffer.concat([...resized.values()]))
    .digest('hex')
    .slice(0, 32);
  // The large size is written last, because `hasImage` checks only for that file.
  for (const [size, bytes] of resized) await files.put(imageFileName(id, size), bytes);
  return { id };
}

export function hasImage(files: ImageFiles, id: string): Promise<boolean> {
  return files.has(imageFileName(id, 'large'));
}
