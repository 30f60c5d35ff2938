// Epson Server Direct Print, version 2.00 of its requests and reports.
import type { Copy } from '../../domain/kitchen/printout.js';
import { toStore } from '../../domain/language/stored.js';
import { rasterize } from './raster.js';

const MAX_REPORTS = 20;

export interface EpsonReport {
  token: string;
  /** Null if the job was printed. */
  fault: string | null;
}

// Not translated: XML.
/** The paper goes as a picture, so nobody's text ends up in the XML. */
export async function epsonJob(
  token: string,
  { paper, opensDrawer }: Copy,
  dots: number,
): Promise<string> {
  const pictures = await rasterize(paper.length > 0 ? [paper] : [], dots);
  const elements = pictures.map(
    ({ width, height, bits }) =>
      `<image width="${width}" height="${height}" color="color_1" mode="mono">${bits.toString('base64')}</image><cut type="feed"/>`,
  );
  return [
    '<?xml version="1.0" encoding="utf-8"?>',
    '<PrintRequestInfo Version="2.00"><ePOSPrint>',
    `<Parameter><devid>local_printer</devid><timeout>10000</timeout><printjobid>${token}</printjobid></Parameter>`,
    '<PrintData><epos-print xmlns="http://www.epson-pos.com/schemas/2011/03/epos-print">',
    opensDrawer ? '<pulse drawer="drawer_1" time="pulse_100"/>' : '',
    ...elements,
    '</epos-print></PrintData></ePOSPrint></PrintRequestInfo>',
  ].join('');
}

/** Reads only ids and codes, which need no XML parser and so bring none of its risks. */
export function epsonReportsIn(responseFile: string): EpsonReport[] {
  return responseFile.split('<ePOSPrint>', MAX_REPORTS).flatMap((part) => {
    const token = /<printjobid>\s*(\w{1,30})\s*</.exec(part)?.[1];
    const success = /\ssuccess=["'](\w{1,5})["']/.exec(part)?.[1];
    if (token === undefined || success === undefined) return [];
    const code = /\scode=["'](\w{1,40})["']/.exec(part)?.[1] ?? '?';
    return [{ token, fault: ['true', '1'].includes(success) ? null : faultOf(code) }];
  });
}

function faultOf(code: string): string {
  if (code === 'EPTR_REC_EMPTY') return toStore('The printer is out of paper.');
  if (code === 'EPTR_COVER_OPEN') return toStore('The printer has its cover open.');
  return toStore('stored|The printer reports the error {code}.', { code });
}
