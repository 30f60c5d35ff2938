// Star CloudPRNT over HTTP:
// https://star-m.jp/products/s_print/sdk/StarCloudPRNT/manual/en/protocol-reference/http-method-reference/index.html
import type { Copy } from '../../domain/kitchen/printout.js';
import { toStore } from '../../domain/language/stored.js';
import { rasterize, toPng } from './raster.js';

/** A picture reads the same in every script and on every model, and can hold no command. */
export const STAR_MEDIA_TYPE = 'image/png';

/** Null if all is well. A status is a number and words, such as `410 Out of paper`, or just `OK`. */
export function starFaultIn(status: string): string | null {
  const code = /^\d{3}/.exec(status)?.[0] ?? '';
  if (code.startsWith('2') || status === 'OK') return null;
  if (code === '410') return toStore('The printer is out of paper.');
  if (code === '420') return toStore('The printer has its cover open.');
  return toStore('stored|The printer reports the error {code}.', { code: code || '?' });
}

export async function starJob(
  { paper, opensDrawer }: Copy,
  dots: number,
): Promise<{ bytes: Buffer; headers: Record<string, string> }> {
  const [picture = { width: dots, height: 1, bits: Buffer.alloc(dots / 8) }] = await rasterize(
    paper.length > 0 ? [paper] : [],
    dots,
  );
  // Not translated: HTTP headers.
  const headers = {
    'Content-Type': STAR_MEDIA_TYPE,
    'X-Star-ImageDitherPattern': 'none',
    'X-Star-Cut': paper.length > 0 ? 'partial; feed=true' : 'none',
    'X-Star-CashDrawer': opensDrawer ? 'start' : 'none',
  };
  return { bytes: await toPng(picture), headers };
}
