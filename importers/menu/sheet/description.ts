import { compile } from 'html-to-text';
import { tidy } from '../../table/sheet.js';

// Known tags only, so that "<spicy>" in a typed description stays.
const HTML =
  /<\/?(?:p|br|div|span|[biua]|em|strong|[uo]l|li|h\d|table|img|meta|font|script|style)(?:\s[^<>]*)?\/?>|&#?\w{2,8};/i;

const toText = compile({
  wordwrap: false,
  limits: { maxDepth: 50 },
  selectors: [
    { selector: 'a', options: { ignoreHref: true } },
    { selector: 'img', format: 'skip' },
    { selector: 'ul', options: { itemPrefix: '• ' } },
    { selector: 'td', format: 'block' },
    ...['h1', 'h2', 'h3', 'h4', 'h5', 'h6'].map((selector) => ({ selector, format: 'block' })),
  ],
});

/** Plain text, from a cell that may hold HTML. */
export function readDescription(text: string): string {
  return HTML.test(text) ? tidy(toText(text)).replace(/\s*\n\s*/g, '\n') : text;
}
