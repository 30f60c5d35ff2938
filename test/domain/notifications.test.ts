import { guestMessage } from '../../domain/notifications.js';
import { isStillNews, milestonesOf } from '../../domain/order/milestones.js';
import { after, cancel, draft, routed, shop, signal } from './orders.js';

test.each([
  ['rejected', after(draft(), cancel()), []],
  ['placed', routed(), ['placed']],
  [
    'ready twice',
    after(routed(), signal('ready'), signal('recall'), signal('ready')),
    ['placed', 'ready'],
  ],
  ['cancelled', after(routed(), cancel()), ['placed', 'cancelled']],
])('the milestones of an order that was %s come once each', (_, order, milestones) => {
  expect(milestonesOf(order)).toEqual(milestones);
});

test.each([
  ['waiting on the counter', [], ['placed', 'ready']],
  ['recalled', [signal('recall')], ['placed']],
  ['handed over', [signal('hand_over')], ['placed']],
  ['cancelled', [cancel()], ['cancelled']],
])('a held-up message about food that is now %s is sent only if still true', (_, since, news) => {
  const order = after(routed(), signal('ready'), ...since);
  expect(milestonesOf(order).filter((milestone) => isStillNews(milestone, order))).toEqual(news);
});

test("the confirmation gives the dishes, the total and the time on the restaurant's clock", () => {
  const brussels = shop({
    timeZone: 'Europe/Brussels',
    currency: 'EUR',
    now: Date.parse('2027-03-01T17:05:00Z'),
  });
  const { subject, text } = guestMessage('placed', routed({}, brussels), brussels.location);

  expect(subject).toBe('Order 7 at Soho Grill is placed');
  expect(text).toMatch(/18:15.*2 × Burger\n1 × Fries.*€25\.00/s);
});

test('a cancellation gives its reason', () => {
  const { text } = guestMessage('cancelled', after(routed(), cancel()), shop().location);
  expect(text).toContain('Plans changed.');
});
