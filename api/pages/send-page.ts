import { randomBytes } from 'node:crypto';
import type { Response } from 'express';
import { catalogueOf } from '../../domain/language/catalogues.js';
import { phrase, type Phrase } from '../../domain/language/phrase.js';
import { guestTranslatorOf, translatorOf } from '../../application/language.js';
import { bundleOf } from './bundles.js';
import type { Sources } from '../../application/payments/card-fields.js';
import { json, markup, type Html } from './html.js';

export interface Page {
  /** The folder in `web/` whose bundle runs it. */
  screen: string;
  title: string | Phrase;
  data: object;
  /** A guest's page comes in more languages. */
  isForGuests?: boolean;
  isDark?: boolean;
  head?: Html;
  /** Shown until the script has started, and in browsers without JavaScript. */
  body?: Html;
  /** Where images may come from, beside this site. */
  imageOrigin?: string;
  /** Its style sheet has its fonts written into it. */
  hasInlineFonts?: boolean;
  /** The payment provider's hosts, on a page that takes cards. */
  cardSources?: Sources | null;
}

export function sendPage(response: Response, page: Page): void {
  const { screen, title, data, isForGuests, isDark, head, body } = page;
  const t = (isForGuests ? guestTranslatorOf : translatorOf)(response.req);
  const { scripts, styles } = bundleOf(screen);
  const nonce = randomBytes(16).toString('base64');
  const document = markup`<!doctype html>
<html lang="${t.language}" data-mantine-color-scheme="${isDark ? 'dark' : 'light'}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1, viewport-fit=cover">
<title>${typeof title === 'string' ? title : t(title)}</title>
<link rel="icon" href="data:image/svg+xml,${encodeURIComponent(ICON)}">
${head}
${styles.map((href) => markup`<link rel="stylesheet" href="${href}">`)}
${scripts.map((href) => markup`<link rel="modulepreload" href="${href}">`)}
<script type="application/json" id="page" data-nonce="${nonce}">${json(data)}</script>
<script type="application/json" id="words">${json(catalogueOf(t.language))}</script>
<script type="module" src="${scripts.at(-1)}"></script>
</head>
<body><div id="root">${body}</div></body>
</html>`;
  response
    .set({
      'Content-Security-Policy': policyOf(page, nonce),
      ...(page.cardSources && FOR_WALLETS),
      'Cache-Control': 'no-store',
      Vary: 'Accept-Language',
    })
    .type('html')
    .send(document.text);
}

function policyOf({ imageOrigin, cardSources, hasInlineFonts }: Page, nonce: string): string {
  const { style = [], img = [], form = [], ...others } = cardSources ?? {};
  // Beside a nonce, browsers ignore 'unsafe-inline'.
  const styles = style.includes("'unsafe-inline'") ? style : [`'nonce-${nonce}'`, ...style];
  const images = ['data:', ...(imageOrigin ? [imageOrigin] : []), ...img];
  return [
    "default-src 'self'",
    ...Object.entries({
      ...others,
      ...(hasInlineFonts && { font: ['data:'] }),
      style: styles,
      img: images,
    }).map(([kind, sources]) => `${kind}-src 'self' ${sources.join(' ')}`),
    "object-src 'none'",
    "base-uri 'none'",
    ["form-action 'self'", ...form].join(' '),
    "frame-ancestors 'self'",
  ].join('; ');
}

/** A wallet's window must reach the page that opened it, and its provider checks the page's origin. */
const FOR_WALLETS = {
  'Cross-Origin-Opener-Policy': 'same-origin-allow-popups',
  'Referrer-Policy': 'strict-origin',
};

export function sendMissingPage(response: Response): void {
  sendNotice(response, translatorOf(response.req), [
    phrase('There is no such page'),
    phrase('Check the address, or ask the restaurant for a new link.'),
  ]);
}

export function sendClosedPage(response: Response): void {
  sendNotice(response, guestTranslatorOf(response.req), [
    phrase('This restaurant is not taking orders.'),
    phrase('An order that you have placed can still be followed from its own link.'),
  ]);
}

function sendNotice(
  response: Response,
  t: ReturnType<typeof translatorOf>,
  [heading, advice]: [Phrase, Phrase],
): void {
  const document = markup`<!doctype html><html lang="${t.language}"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<title>${t(heading)}</title><main style="max-width:30rem;margin:20vh auto;padding:1rem;font:1.1rem/1.5 system-ui,sans-serif"><h1>${t(heading)}</h1><p>${t(advice)}</p></main></html>`;
  response.status(404).type('html').send(document.text);
}

const ICON =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32"><rect width="32" height="32" rx="7" fill="#c2410c"/><path d="M7 21a9 9 0 0 1 18 0zM5 23h22v2H5z" fill="#fff"/></svg>';
