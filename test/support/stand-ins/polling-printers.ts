import { setTimeout as delay } from 'node:timers/promises';
import sharp from 'sharp';

const POLL_EVERY_MS = 300;
const MAC = '00:11:62:0a:0b:0c';

const running = new Set<() => Promise<void>>();

afterEach(async () => {
  await Promise.all([...running].map((stop) => stop()));
  running.clear();
});

/**
 * A printer that calls Hotpass, given the answer that added it. Its `trouble` is `paper`, `silent`,
 * `paper in mid-job`, or `lost report` for the next job only.
 */
export function pollingPrinter(site, { kind, pollPath, secret }) {
  const printer = {
    trouble: null,
    /** What came out, each as a PNG. */
    papers: [],
    drawerOpenings: 0,
    refusals: 0,
  };
  const call = { cloudprnt: callAsStar, epson: callAsEpson }[kind];
  let isOn = true;
  const polling = (async () => {
    while (isOn) {
      if (printer.trouble !== 'silent') await call(printer, site.url + pollPath, secret);
      await delay(POLL_EVERY_MS);
    }
  })();
  running.add(async () => {
    isOn = false;
    await polling;
  });
  return printer;
}

const send = (url, init) => fetch(url, { ...init, signal: AbortSignal.timeout(30_000) });

/** False if this job's report is to be lost. */
function reports(printer) {
  if (printer.trouble !== 'lost report') return true;
  printer.trouble = null;
  return false;
}

async function callAsStar(printer, url, secret) {
  const headers = { authorization: `Basic ${btoa(`star:${secret}`)}` };
  const statusCode = printer.trouble === 'paper' ? '410%20Out%20of%20Paper' : '200%20OK';
  const body = JSON.stringify({
    printerMAC: MAC,
    statusCode,
    printingInProgress: false,
    clientAction: null,
  });
  const poll = await send(url, { method: 'POST', headers, body });
  if (!poll.ok) return void (printer.refusals += 1);
  const { jobReady, mediaTypes, jobToken: token } = await poll.json();
  if (!jobReady || printer.trouble === 'paper') return;

  const type = mediaTypes.find((each) => ['text/plain', 'image/png'].includes(each));
  const job = await send(`${url}?${new URLSearchParams({ mac: MAC, type, token })}`, { headers });
  let code = job.ok && job.headers.get('content-type') === type ? '200 OK' : '520 Download failed';
  if (printer.trouble === 'paper in mid-job')
    [printer.trouble, code] = ['paper', '410 Out of Paper'];
  const picture = Buffer.from(await job.arrayBuffer());
  if (code === '200 OK') {
    if (['start', 'end'].includes(job.headers.get('x-star-cashdrawer')))
      printer.drawerOpenings += 1;
    if (job.headers.get('x-star-cut') !== 'none') printer.papers.push(picture);
  }
  if (reports(printer))
    await send(`${url}?${new URLSearchParams({ mac: MAC, code, token })}`, {
      method: 'DELETE',
      headers,
    });
}

async function callAsEpson(printer, url, secret) {
  const post = (fields) =>
    send(`${url}?key=${secret}`, {
      method: 'POST',
      body: new URLSearchParams({ ID: '', ...fields }),
    });
  const answer = await post({ ConnectionType: 'GetRequest' });
  if (!answer.ok) return void (printer.refusals += 1);
  const xml = await answer.text();
  if (xml === '') return;
  const id =
    /^<\?xml.*<PrintRequestInfo Version="2\.00">.*<printjobid>(\w{1,30})<\/printjobid>/s.exec(
      xml,
    )[1];

  if (printer.trouble === 'paper in mid-job') printer.trouble = 'paper';
  const code = printer.trouble === 'paper' ? 'EPTR_REC_EMPTY' : '';
  if (!code && xml.includes('<pulse ')) printer.drawerOpenings += 1;
  const [, width, height, data] =
    /<image width="(\d+)" height="(\d+)"[^>]*>([^<]*)</.exec(xml) ?? [];
  if (!code && data)
    printer.papers.push(
      await pngOf({
        width: Number(width),
        height: Number(height),
        bits: Buffer.from(data, 'base64'),
      }),
    );
  const ResponseFile = `<?xml version="1.0" encoding="utf-8"?>
<PrintResponseInfo Version="2.00"><ePOSPrint>
<Parameter><devid>local_printer</devid><printjobid>${id}</printjobid></Parameter>
<PrintResponse><response xmlns="http://www.epson-pos.com/schemas/2011/03/epos-print" success="${!code}" code="${code}" status="251658262" battery="0"/></PrintResponse>
</ePOSPrint></PrintResponseInfo>`;
  if (reports(printer)) await post({ ConnectionType: 'SetResponse', ResponseFile });
}

export function pngOf({ width, height, bits }) {
  const shades = Uint8Array.from({ length: width * height }, (_, dot) =>
    (bits[dot >> 3] << (dot % 8)) & 0x80 ? 0 : 255,
  );
  return sharp(shades, { raw: { width, height, channels: 1 } })
    .png()
    .toBuffer();
}

/** How many bands of white on black a paper begins with, such as "REPRINT". */
export async function bannersOn(png) {
  const { data, info } = await sharp(png).greyscale().raw().toBuffer({ resolveWithObject: true });
  let rows = 0;
  while (rows < info.height && data[rows * info.width * info.channels] < 128) rows += 1;
  return Math.round(rows / 38);
}
