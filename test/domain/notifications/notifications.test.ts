import { newLocationCase } from '../../../domain/orders/cases.js';
import { LANGUAGES } from '../../../domain/guests/contact.js';
import { guestMessage } from '../../../domain/notifications/guest.js';
import { isPushService, payloadOf } from '../../../domain/notifications/push.js';
import { segmentsOf, smsBody } from '../../../domain/notifications/sms.js';
import { managerMessage } from '../../../domain/notifications/staff.js';
import { checkTemplate } from '../../../domain/notifications/templates.js';
import { defaultTemplate } from '../../../domain/notifications/default-templates.js';
import {
  isStillNews,
  keyOf,
  MILESTONE_KINDS,
  milestonesOf,
  nextMilestone,
} from '../../../domain/orders/milestones.js';
import { MINUTE } from '../../../domain/time.js';
import { after, cancel, draft, GUEST, NOON, routed, shop, signal } from '../fixtures.js';

const ready = after(routed(), signal('ready'));
const late = (minutes) => ({ ...routed(), promisedAt: routed().promisedAt + minutes * MINUTE });
const asked = (askedAt) => ({ ...routed(), shortage: { lines: [], askedAt, decideBy: askedAt } });
const delivery = { ...ready, type: 'delivery' };
const out = {
  ...delivery,
  status: 'OUT_FOR_DELIVERY',
  history: [...ready.history, { to: 'OUT_FOR_DELIVERY' }],
};
const message = (kind, order, { location, now } = shop(), more = {}) =>
  guestMessage({ kind }, order, { location, now, language: 'en', ...more });

test.each([
  ['rejected', [after(draft(), cancel())], []],
  ['ready twice', [ready, after(ready, signal('recall'), signal('ready'))], ['placed', 'ready']],
  ['cancelled', [after(routed(), cancel())], ['placed', 'cancelled']],
  ['a little late', [late(9)], ['placed']],
  ['ever later', [10, 12, 50, 30, 90].map(late), ['placed', 'delayed-1', 'delayed-3']],
  [
    'short twice',
    [asked(1), asked(1), routed(), asked(2)],
    ['placed', 'needs_decision-1', 'needs_decision-2'],
  ],
  ['delivered', [delivery, out], ['placed', 'on_the_way']],
  ['turned into a pickup', [delivery, ready], ['placed', 'ready']],
])('the milestones of an order that was %s come once each', (_, states, keys) => {
  const told = [];
  for (const order of states) for (let next; (next = nextMilestone(order, told));) told.push(next);
  expect(told.map(keyOf)).toEqual(keys);
});

test.each([
  ['waiting on the counter', ready, ready, ['placed', 'ready']],
  ['recalled', ready, after(ready, signal('recall')), ['placed']],
  ['handed over', ready, after(ready, signal('hand_over')), ['placed']],
  ['cancelled', ready, after(ready, cancel()), []],
  ['ready after a delay', late(10), after(late(10), signal('ready')), ['placed']],
  ['short of something else', asked(1), asked(2), ['placed']],
  ['at the door', out, { ...out, status: 'COMPLETED' }, ['placed']],
])(
  'a held-up message about food that is now %s is sent only if still true',
  (_, then, now, news) => {
    expect(
      milestonesOf(then)
        .filter((each) => isStillNews(each, now))
        .map(keyOf),
    ).toEqual(news);
  },
);

test("the confirmation gives the dishes, the total and the time on the restaurant's clock", () => {
  const brussels = shop({
    timeZone: 'Europe/Brussels',
    currency: 'EUR',
    now: Date.parse('2027-03-01T17:05:00Z'),
  });
  const { subject, text } = message('placed', routed({}, brussels), brussels);

  expect(subject).toBe('Order 7 at Soho Grill is placed');
  expect(text).toMatch(/it at 18:15.*2 × Burger\n1 × Fries.*€25\.00/s);
  const dayBefore = { language: 'es', now: NOON - 24 * 60 * MINUTE };
  expect(message('placed', routed({}, brussels), brussels, dayBefore).text).toMatch(
    /el lunes a las 18:15.*25,00\s€/s,
  );
});

test("a cancellation gives staff's reason, and never a guest's own words", () => {
  expect(message('cancelled', after(routed(), cancel())).text).toContain('Plans changed.');
  expect(message('cancelled', after(routed(), cancel(GUEST))).text).toMatch(/^You pay nothing/);
});

test('a name is not read as a template, and breaks no subject', () => {
  const { subject } = message('ready', ready, shop({ name: '{total} $&\r\nBcc: x' }));
  expect(subject).toBe('Order 7 at {total} $& Bcc: x is ready');
});

test.each(LANGUAGES)(
  'the templates in %s are valid, and their texts keep their spelling',
  (language) => {
    for (const kind of MILESTONE_KINDS) {
      const { short } = message(kind, ready, shop(), { language });
      expect(checkTemplate(kind, defaultTemplate(kind, language))).toBeNull();
      expect(smsBody(short, 'link', kind, language)).toContain(short);
      expect(segmentsOf(short)).toBe(1);
    }
  },
);

test('a case names its purchase order or its day', () => {
  const subject = (kind, about, purchase?) =>
    managerMessage(newLocationCase('soho', kind, NOON, about), shop().location, purchase).subject;

  expect(subject('purchase_late', 'id', { number: 3 })).toBe(
    'Purchase order PO-3 at Soho Grill needs you',
  );
  expect(subject('day_unbalanced', '2027-03-01')).toMatch(/1 March 2027 at Soho Grill needs you$/);
});

test.each([
  ['a'.repeat(160), 1],
  ['a'.repeat(161), 2],
  [`${'a'.repeat(159)}€`, 2],
  [`${'a'.repeat(69)}’`, 1],
  [`${'a'.repeat(159)}’`, 3],
])('%s has %i segments', (body, segments) => {
  expect(segmentsOf(body)).toBe(segments);
});

test.each([
  ['María’s Café 🍔 – 2 × 5,00\u00a0€', "Maria's Café - 2 x 5,00 €"],
  ['北京 Café’s', '北京 Café’s'],
])('%s is texted as %s', (short, sent) => {
  expect(smsBody(short, 'link', 'ready', 'en')).toBe(`${sent}\nlink`);
});

test.each([
  ['https://fcm.googleapis.com/fcm/send/a:b', true],
  ['https://jmt17.google.com/fcm/send/a:b', true],
  ['https://updates.push.services.mozilla.com/wpush/v2/a', true],
  ['https://web.push.apple.com/a', true],
  ['https://wns2-par02p.notify.windows.com/w/?token=a%2b', true],
  ['http://fcm.googleapis.com/a', false],
  ['https://fcm.googleapis.com:8443/a', false],
  ['https://fcm.googleapis.com.example.com/a', false],
  ['https://fcm.googleapis.com@example.com/a', false],
  ['https://example.com/web.push.apple.com/a', false],
])('whether %s is a push service: %s', (endpoint, isOne) => {
  expect(isPushService(endpoint)).toBe(isOne);
});

test('a push message never passes 3,993 bytes', () => {
  const note = { title: '🍔'.repeat(2000), body: '🍔'.repeat(2000), url: 'link', tag: 'o1' };
  expect(Buffer.byteLength(payloadOf(note))).toBeLessThanOrEqual(3993);
  expect(payloadOf({ ...note, url: 'x'.repeat(3000) })).toBeNull();
});
