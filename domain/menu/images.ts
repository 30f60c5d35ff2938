/** The longest side of each size that is kept, in pixels. */
export const IMAGE_SIZES = { small: 320, medium: 640, large: 1280 } as const;
export type ImageSize = keyof typeof IMAGE_SIZES;

// Not translated: an HTTP header.
export const CACHE_FOR_EVER = 'public, max-age=31536000, immutable';

/** File names are content-addressed, so the file under a name never changes. */
export interface ImageFiles {
  put(name: string, bytes: Uint8Array): Promise<void>;
  get(name: string): Promise<Uint8Array | null>;
  has(name: string): Promise<boolean>;
}

export function imageFileName(id: string, size: ImageSize): string {
  return `${id}-${size}.webp`;
}

export function imageUrls(baseUrl: string, id: string): Record<ImageSize, string> {
  const url = (size: ImageSize): string => `${baseUrl}/${imageFileName(id, size)}`;
  return { small: url('small'), medium: url('medium'), large: url('large') };
}
