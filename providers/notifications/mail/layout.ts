// Not translated, in this whole file: it holds only markup. The words come in the letter.
import type { Language } from '../../../domain/guests/contact.js';
import type { Location } from '../../../domain/locations/location.js';
import type { Message } from '../../../domain/notifications/notification.js';

interface Link {
  label: string;
  url: string;
}

export interface Letter extends Message {
  location: Pick<Location, 'name' | 'accent' | 'address'> & { phone?: string | null };
  language: Language;
  action?: Link;
  unsubscribe?: Link;
}

const USUAL_ACCENT = '#c2410c';
const FONT = "-apple-system,'Segoe UI',Roboto,Helvetica,Arial,sans-serif";
const TABLE = 'role="presentation" cellpadding="0" cellspacing="0"';
const ITEM = /^(\d+) × (.*)$/;

/** A mail in plain text and in HTML. Mail programs want tables and inline styles, and it loads nothing. */
export function layOut(letter: Letter): Message & { html: string } {
  const { subject, text, action, unsubscribe } = letter;
  const links = [action, unsubscribe].flatMap((link) =>
    link ? `${link.label}:\n${link.url}` : [],
  );
  return { subject, text: [text, ...links].join('\n\n'), html: htmlOf(letter) };
}

function htmlOf({ subject, text, location, language, action, unsubscribe }: Letter): string {
  const accent = location.accent ?? USUAL_ACCENT;
  const footer = [
    escape([location.name, location.address, location.phone].filter(Boolean).join(' · ')),
    unsubscribe &&
      `<a href="${escape(unsubscribe.url)}" style="color:#625a50">${escape(unsubscribe.label)}</a>`,
  ];
  return `<!doctype html>
<html lang="${language}">
<head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1"><title>${escape(subject)}</title></head>
<body style="margin:0;background:#faf8f5">
<table ${TABLE} width="100%" style="background:#faf8f5"><tr><td align="center" style="padding:24px 12px">
<table ${TABLE} width="100%" style="max-width:520px;font:16px/1.5 ${FONT};color:#1f1b16;word-break:break-word">
<tr><td style="padding:0 4px 12px;font-size:18px;font-weight:700">${escape(location.name)}</td></tr>
<tr><td style="padding:24px;background:#ffffff;border:1px solid #e7e2da;border-top:4px solid ${escape(accent)};border-radius:12px">
<h1 style="margin:0;font-size:24px;line-height:1.25">${escape(subject)}</h1>
${text
  .split(/\n{2,}/)
  .map(paragraph)
  .join('\n')}
${action ? button(action, accent) : ''}
</td></tr>
<tr><td style="padding:16px 4px;font-size:13px;color:#625a50">${footer.filter(Boolean).join('<br>')}</td></tr>
</table>
</td></tr></table>
</body>
</html>`;
}

/** Lines such as "2 × Burger" become a table. */
function paragraph(text: string): string {
  const lines = text.split('\n');
  if (!lines.every((line) => ITEM.test(line)))
    return `<p style="margin:16px 0 0">${lines.map(escape).join('<br>')}</p>`;
  const cell = 'padding:8px 0;border-bottom:1px solid #e7e2da;vertical-align:top';
  const rows = lines.map((line) => {
    const [, quantity = '', name = ''] = ITEM.exec(line) ?? [];
    return `<tr><td width="48" style="${cell};font-weight:700;white-space:nowrap">${quantity} ×</td><td style="${cell}">${escape(name)}</td></tr>`;
  });
  return `<table ${TABLE} width="100%" style="margin-top:16px;border-top:1px solid #e7e2da;font:inherit">${rows.join('')}</table>`;
}

function button({ label, url }: Link, accent: string): string {
  return `<table ${TABLE} style="margin-top:24px"><tr><td style="border-radius:8px;background:${escape(accent)}"><a href="${escape(url)}" style="display:inline-block;padding:12px 24px;color:${inkOn(accent)};font-weight:700;text-decoration:none">${escape(label)}</a></td></tr></table>`;
}

/** Black or white, whichever has more contrast. */
function inkOn(colour: string): string {
  const part = (at: number): number => (parseInt(colour.slice(at, at + 2), 16) / 255) ** 2.2;
  return 0.2126 * part(1) + 0.7152 * part(3) + 0.0722 * part(5) > 0.18 ? '#000000' : '#ffffff';
}

function escape(text: string): string {
  return text.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
}
