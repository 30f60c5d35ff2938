import { paperFor } from '../../../domain/kitchen/paper.js';
import { translatorFor } from '../../../domain/language/catalogues.js';
import { PSEUDO_LANGUAGE } from '../../../domain/language/pseudo-language.js';
import { guestMessage, linkLabelOf } from '../../../domain/notifications/guest.js';
import { resetMessage } from '../../../domain/notifications/reset.js';
import { invitationMessage, managerMessage } from '../../../domain/notifications/staff.js';
import { CASE_KINDS } from '../../../domain/orders/cases.js';
import { MILESTONE_KINDS } from '../../../domain/orders/milestones.js';
import { receiptText } from '../../../domain/orders/receipts/receipt-text.js';
import { receiptOf } from '../../../domain/orders/receipts/receipt.js';
import { STAFF_ROLES } from '../../../domain/staff/access.js';
import { plainWordsIn } from '../../support/pseudo-language.js';
import { after, cancel, routed, shop } from '../fixtures.js';

const language = PSEUDO_LANGUAGE;
const t = translatorFor(language);
const at = shop({ tax: { percent: 10, included: false } });
const { location, now } = at;
const order = routed({ type: 'dine_in', table: '4', note: 'Ζεστό', tip: 100 }, at);
const cancelled = { ...after(order, cancel()), stop: { code: 'cancelled', detail: 'Κλειστά' } };

/** Names that the restaurant typed. */
const TYPED = plainWordsIn(
  [location, ...location.stations, ...order.lines].map(({ name }) => name).join(' '),
);

const textsIn = (value) =>
  typeof value === 'object' ? Object.values(value ?? {}).flatMap(textsIn) : [String(value ?? '')];

test.each(
  Object.entries({
    "guests' messages": () =>
      MILESTONE_KINDS.map((kind) => [
        guestMessage({ kind }, cancelled, { location, language, now }),
        linkLabelOf(kind, language),
      ]),
    'a password reset': () => resetMessage(language, location.name),
    "managers' messages": () =>
      CASE_KINDS.map((kind) =>
        managerMessage({ kind, orderNumber: 7, subject: '2027-03-01' }, location, undefined, t),
      ),
    invitations: () =>
      STAFF_ROLES.map((role) => invitationMessage({ role, staffId: null }, location, t)),
    'printed tickets': () =>
      ['new', 'changed', 'cancelled'].flatMap((kind) =>
        paperFor(order, { ticketId: 't1', kind }, location, true, t).map((line) => line?.text),
      ),
    receipts: () =>
      [order, cancelled].map((each) => {
        const { sections, reference, ...head } = receiptText(receiptOf(each, location, []), t);
        const rows = sections.flatMap(({ rows }) => rows.map(({ isTotal, ...row }) => row));
        return [head, reference.replace(each.id, ''), sections.map(({ heading }) => heading), rows];
      }),
  }),
)('all words in %s come from a catalogue', (_, write) => {
  const text = textsIn(write()).join('\n');
  expect(text).toMatch(/[áéíóúÁÉÍÓÚ]/);
  expect(plainWordsIn(text).filter((word) => !TYPED.includes(word))).toEqual([]);
});
