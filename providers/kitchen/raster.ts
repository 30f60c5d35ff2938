import type { PaperLine } from '../../domain/kitchen/printout.js';
import { runInThread } from '../../platform/thread.js';
import { Turns } from '../../platform/turns.js';

const THREAD_LIMITS = { seconds: 20, heapMegabytes: 512 };
/** Thermal paper shows thin strokes poorly, so a dot that is partly covered is black. */
const BLACK_BELOW = 170;

/** A picture in black and white. */
export interface Raster {
  width: number;
  height: number;
  /** Row by row, eight dots to a byte, the leftmost in its highest bit. A 1 is black. */
  bits: Buffer;
}

const turns = new Turns();

/** One picture for each paper, in any script. Fonts are unpacked in a thread, as for a PDF. */
export async function rasterize(papers: PaperLine[][], width: number): Promise<Raster[]> {
  if (papers.length === 0) return [];
  const script = new URL('./draw-thread.js', import.meta.url);
  const drawn = await turns.take('thread', () =>
    runInThread<string[]>(script, { papers, width }, THREAD_LIMITS),
  );
  if (!('result' in drawn)) throw new Error('A printout is too large to draw.');
  const { default: sharp } = await import('sharp');
  const rasters: Raster[] = [];
  for (const svg of drawn.result) {
    const shades = await sharp(Buffer.from(svg), { unlimited: true })
      .extractChannel(0)
      .raw()
      .toBuffer();
    const bits = Buffer.alloc(shades.length / 8);
    for (const [dot, shade] of shades.entries())
      if (shade < BLACK_BELOW) bits[dot >> 3] = (bits[dot >> 3] ?? 0) | (0x80 >> (dot % 8));
    rasters.push({ width, height: shades.length / width, bits });
  }
  return rasters;
}

export async function toPng({ width, height, bits }: Raster): Promise<Buffer> {
  const { default: sharp } = await import('sharp');
  const shades = Uint8Array.from({ length: width * height }, (_, dot) =>
    (bits[dot >> 3] ?? 0) & (0x80 >> (dot % 8)) ? 0 : 255,
  );
  return sharp(shades, { raw: { width, height, channels: 1 } })
    .png({ colours: 2, dither: 0 })
    .toBuffer();
}
