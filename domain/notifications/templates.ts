import type { MilestoneKind } from '../orders/milestones.js';
import { refuse, type Refused } from '../refusal.js';
import { phrase } from '../language/phrase.js';
import type { Message } from './notification.js';

/** A message with placeholders such as `{number}`, or with them filled in. */
export interface Template extends Message {
  /** For a text or a push message. */
  short: string;
}

const EVERYWHERE = ['restaurant', 'number', 'items', 'total'] as const;
const BY_KIND = {
  placed: ['time'],
  delayed: ['time'],
  needs_decision: ['missing', 'deadline'],
  ready: [],
  on_the_way: ['time'],
  cancelled: ['reason'],
  refunded: ['amount'],
} as const satisfies Record<MilestoneKind, string[]>;

export type Placeholder = (typeof EVERYWHERE)[number] | (typeof BY_KIND)[MilestoneKind][number];
export type Values = Record<Placeholder, string>;

const PLACEHOLDER = /\{([^{}]*)\}/g;
const LONGEST = { subject: 200, short: 200 };

export function placeholdersOf(kind: MilestoneKind): Placeholder[] {
  return [...EVERYWHERE, ...BY_KIND[kind]];
}

export function checkTemplate(kind: MilestoneKind, template: Template): Refused | null {
  const known = placeholdersOf(kind).map((name) => `{${name}}`);
  for (const field of ['subject', 'text', 'short'] as const) {
    const unknown = template[field].match(PLACEHOLDER)?.find((found) => !known.includes(found));
    if (unknown === undefined) continue;
    const detail = phrase('{unknown} is not a placeholder of this message. It has {known}.', {
      unknown,
      known,
    });
    return refuse('invalid_request', detail, field);
  }
  return null;
}

/** In one pass, so that a dish called "{total}" keeps its name. */
export function fill(template: Template, values: Values): Template {
  const byName = new Map(Object.entries(values));
  const filled = (text: string): string =>
    text.replace(PLACEHOLDER, (whole, name: string) => byName.get(name) ?? whole);
  return {
    subject: shorten(oneLine(filled(template.subject)), LONGEST.subject),
    text: filled(template.text)
      .replace(/\n{3,}/g, '\n\n')
      .trim(),
    short: shorten(oneLine(filled(template.short)), LONGEST.short),
  };
}

export function oneLine(text: string): string {
  return text.replace(/[\s\p{Cc}]+/gu, ' ').trim();
}

/** Never between the halves of a surrogate pair. */
export function shorten(text: string, characters: number): string {
  const all = Array.from(text);
  return all.length <= characters ? text : `${all.slice(0, characters - 3).join('')}...`;
}
