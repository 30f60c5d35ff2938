import type { Language } from '../guests/contact.js';
import { translatorFor } from '../language/catalogues.js';
import { phrase, type Phrase } from '../language/phrase.js';
import type { MilestoneKind } from '../orders/milestones.js';
import type { Template } from './templates.js';

/** What a location says until it has written its own. The placeholders are still in it. */
export function defaultTemplate(kind: MilestoneKind, language: Language): Template {
  const t = translatorFor(language);
  const { subject, text, short } = TEMPLATES[kind];
  return { subject: t(subject), text: t(text), short: t(short) };
}

const TEMPLATES: Record<MilestoneKind, Record<keyof Template, Phrase>> = {
  placed: {
    subject: phrase('Order {number} at {restaurant} is placed'),
    text: phrase('Thank you. Expect it {time}.\n\n{items}\n\nTotal: {total}'),
    short: phrase('{restaurant}: order {number} is placed. Expect it {time}.'),
  },
  delayed: {
    subject: phrase('Order {number} at {restaurant} is running late'),
    text: phrase('We are sorry: your order is taking longer than we said. Expect it {time}.'),
    short: phrase('{restaurant}: sorry, order {number} is late. Expect it {time}.'),
  },
  needs_decision: {
    subject: phrase('Order {number} at {restaurant} needs your decision'),
    text: phrase(
      'We are sorry: we have run out of {missing}.\n\nOpen your order to swap it, drop it or cancel. Otherwise we drop it {deadline}, and you do not pay for it.',
    ),
    short: phrase(
      '{restaurant}: part of order {number} has run out. Swap it, or we drop it {deadline}.',
    ),
  },
  ready: {
    subject: phrase('Order {number} at {restaurant} is ready'),
    text: phrase('Your food is ready. Ask for {number}.'),
    short: phrase('{restaurant}: order {number} is ready.'),
  },
  on_the_way: {
    subject: phrase('Order {number} from {restaurant} is on its way'),
    text: phrase('Your food has left the kitchen. Expect it {time}.'),
    short: phrase('{restaurant}: order {number} is on its way. Expect it {time}.'),
  },
  cancelled: {
    subject: phrase('Order {number} at {restaurant} was cancelled'),
    text: phrase(
      '{reason}\n\nYou pay nothing for it. Anything held on or taken from your card goes back to you.',
    ),
    short: phrase('{restaurant}: order {number} was cancelled. You pay nothing for it.'),
  },
  refunded: {
    subject: phrase('A refund for order {number} at {restaurant}'),
    text: phrase('We have refunded {amount}. On a card, it can take several days to show.'),
    short: phrase('{restaurant}: we have refunded {amount} for order {number}.'),
  },
};
