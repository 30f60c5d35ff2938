import type { Language } from '../guests/contact.js';
import { translatorFor } from '../language/catalogues.js';
import type { MilestoneKind } from '../orders/milestones.js';
import { oneLine } from './templates.js';

/** The limit per phone number, across all guests and locations. */
export const TEXTS_PER_DAY = 10;

const GSM =
  '@£$¥èéùìòÇ\nØø\rÅåΔ_ΦΓΛΩΠΨΣΘΞÆæßÉ !"#¤%&\'()*+,-./0123456789:;<=>?¡ABCDEFGHIJKLMNOPQRSTUVWXYZÄÖÑÜ§¿abcdefghijklmnopqrstuvwxyzäöñüà';
/** Each of these counts as two characters in GSM-7. */
const GSM_EXTENDED = '^{}\\[~]|€';

const LOOKALIKES: [RegExp, string][] = [
  [/[‘’`´]/g, "'"],
  [/[“”«»]/g, '"'],
  [/[‐‑–—−·]/g, '-'],
  [/…/g, '...'],
  [/×/g, 'x'],
  [/\p{Extended_Pictographic}|\p{Emoji_Modifier}|\u200d|\ufe0f/gu, ''],
];

/** An order's first text includes the opt-out instruction. */
export function smsBody(
  short: string,
  link: string,
  kind: MilestoneKind,
  language: Language,
): string {
  const t = translatorFor(language);
  const optOut = kind === 'placed' ? ` ${t('Reply STOP to opt out.')}` : '';
  return `${inGsm(short + optOut)}\n${link}`;
}

/** The number of SMS segments that a text is billed for. */
export function segmentsOf(body: string): number {
  const signs = Array.from(body);
  const [length, alone, joined] = signs.every(isGsm)
    ? [signs.length + signs.filter((sign) => GSM_EXTENDED.includes(sign)).length, 160, 153]
    : [body.length, 70, 67];
  return length <= alone ? 1 : Math.ceil(length / joined);
}

/**
 * Converts to GSM-7, since one other character more than doubles the price. Text that cannot be
 * fully converted, such as another script, is left unchanged.
 */
function inGsm(text: string): string {
  const plain = LOOKALIKES.reduce((left, [sign, twin]) => left.replace(sign, twin), text);
  const signs = Array.from(oneLine(plain).normalize('NFC'), (sign) =>
    isGsm(sign) ? sign : sign.normalize('NFD').replace(/\p{M}/gu, ''),
  );
  return signs.every(isGsm) ? signs.join('') : text;
}

function isGsm(sign: string): boolean {
  return GSM.includes(sign) || GSM_EXTENDED.includes(sign);
}
