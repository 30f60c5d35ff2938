import { quote } from '../../../../domain/orders/checkout/quote.js';
import { WEEKDAYS } from '../../../../domain/locations/hours.js';
import { paperFor } from '../../../../domain/kitchen/paper.js';
import { upcomingSlots } from '../../../../domain/kitchen/slots.js';
import { guestMessage } from '../../../../domain/notifications/guest.js';
import { DAY, HOUR, iso, MINUTE } from '../../../../domain/time.js';
import {
  after,
  checkOut,
  dish,
  draft,
  linesOf,
  NOON,
  payment,
  route,
  shop,
  stock,
} from '../../fixtures.js';

const today = (time) => Date.parse(`2027-03-01T${time}:00Z`);
const daily = (from, to) => [{ days: [...WEEKDAYS], from, to }];
const burgers = (at, dueAt?, burger = 1) =>
  quote(at, { type: 'pickup', lines: linesOf({ burger }), scheduledFor: dueAt && iso(dueAt) });
const refused = (code, more = {}) => ({ refusal: { code, ...more } });

describe('slots', () => {
  const halfHours = (limits, loads = {}, settings = {}) => ({
    ...shop({ slots: { minutes: 30, ...limits }, ...settings }),
    slotLoads: new Map(Object.entries(loads).map(([time, load]) => [today(time), load])),
  });

  test('open all day, 00:00 follows 23:30', () => {
    const [first, second] = upcomingSlots(halfHours({}).location, today('23:10'), NOON);
    expect([iso(first), iso(second)]).toEqual([
      '2027-03-01T23:30:00.000Z',
      '2027-03-02T00:00:00.000Z',
    ]);
  });

  test("Copenhagen's lunch starts at 11:00 on both sides of the clock change", () => {
    const { location } = halfHours(
      {},
      {},
      { timeZone: 'Europe/Copenhagen', hours: daily('11:00', '11:30') },
    );
    const now = Date.parse('2027-03-27T05:00:00Z');
    const [first, second] = upcomingSlots(location, now, now);
    expect([iso(first), iso(second)]).toEqual([
      '2027-03-27T10:00:00.000Z',
      '2027-03-28T09:00:00.000Z',
    ]);
  });

  test('an order takes the slot in which it is due, or else promised', () => {
    expect(burgers(halfHours({}), today('19:10'), 2).slot).toEqual({
      at: today('19:00'),
      items: 2,
    });
    expect(burgers(halfHours({}, {}, { now: today('12:25') })).slot.at).toBe(today('12:30'));
  });

  test.each([
    ['orders', { maxOrders: 2 }, { orders: 2, items: 2 }],
    ['items', { maxItems: 5 }, { orders: 1, items: 4 }],
  ])('one that is full of %s offers the next with room', (_name, limits, load) => {
    const at = halfHours(limits, { '19:00': load, '19:30': load });
    expect(burgers(at, today('19:00'), 2)).toMatchObject(
      refused('slot_full', {
        nextSlot: iso(today('20:00')),
        detail: expect.stringContaining('at 20:00'),
      }),
    );
  });

  test('the last item fits, and an order that fits nowhere is offered nothing', () => {
    const at = halfHours({ maxItems: 5 }, { '19:00': { orders: 1, items: 4 } });
    expect(burgers(at, today('19:00')).promisedAt).toBe(today('19:00'));
    expect(burgers(at, today('19:00'), 6).refusal).toEqual({
      code: 'slot_full',
      field: 'scheduledFor',
      detail: expect.stringContaining('No time this week'),
    });
  });

  test("after the day's last slot comes the next day's first", () => {
    const at = halfHours(
      { maxOrders: 1 },
      { '22:30': { orders: 1, items: 1 } },
      { hours: daily('11:00', '23:00') },
    );
    expect(burgers(at, today('22:30')).refusal.nextSlot).toBe(iso(today('11:00') + DAY));
  });
});

describe('promises', () => {
  test('quoted at 11:52 and paid at 12:10, ten minutes of cooking are promised for 12:20', () => {
    expect(burgers(shop({ now: today('11:52') })).promisedAt).toBe(today('12:02'));
    expect(draft({}, shop({ now: today('12:10') })).promisedAt).toBe(today('12:20'));
  });

  test('a pickup at 18:15 in Brussels says 18:15 on the ticket and in the e-mail', () => {
    const at = shop({ timeZone: 'Europe/Brussels' });
    const placed = after(
      draft({ scheduledFor: '2027-03-01T18:15:00+01:00' }, at),
      stock('reserved'),
      payment('held'),
      { type: 'Place' },
    );
    const order = after(placed, route(placed));

    expect(iso(order.promisedAt)).toBe('2027-03-01T17:15:00.000Z');
    expect(guestMessage({ kind: 'placed' }, order, { ...at, language: 'en' }).text).toContain(
      '18:15',
    );
    expect(paperFor(order, { ticketId: 't1', kind: 'new' }, at.location, false)).toContainEqual({
      text: 'Pickup, due 18:15',
      style: 'plain',
    });
  });

  test('at 22:37, 30 minutes of cooking are refused before 23:00, and tomorrow is a choice', () => {
    const dishes = [dish('burger', 'Burger', 1000, {}, { prepSeconds: 1800 })];
    const at = shop({ dishes, hours: daily('11:00', '23:00'), now: today('22:37') });
    expect(burgers(at)).toMatchObject(refused('closed'));
    expect(burgers(at, NOON + DAY).promisedAt).toBe(NOON + DAY);
  });

  test("nothing is fired before opening, and today's queue does not delay tomorrow", () => {
    const at = {
      ...shop({
        hours: daily('11:00', '23:00'),
        stations: [{ id: 'grill', name: 'Grill', capacity: 1 }],
      }),
      work: [{ station: 'grill', prepSeconds: 600, quantity: 6, fireAt: NOON, startedAt: null }],
    };
    expect(burgers(at).promisedAt).toBe(today('13:10'));
    expect(burgers(at, today('11:00') + DAY)).toMatchObject({
      promisedAt: today('11:10') + DAY,
      plan: { tickets: [{ fireAt: today('11:00') + DAY }] },
    });
  });

  test.each([
    [-6 * MINUTE, refused('invalid_request', { field: 'scheduledFor' })],
    [-4 * MINUTE, { promisedAt: today('12:10') }],
    [6 * DAY, { promisedAt: NOON + 6 * DAY }],
    [6 * DAY + MINUTE, refused('invalid_request', { detail: expect.stringContaining('6 days') })],
  ])('an order for %i ms from now', (ahead, outcome) => {
    expect(burgers(shop(), NOON + ahead)).toMatchObject(outcome);
  });
});

describe('a later day', () => {
  test("owns the order, and gives it that day's stock when it opens", () => {
    const at = shop({ stock: { patty: 0 }, hours: daily('11:00', '23:00') });
    expect(checkOut({ scheduledFor: iso(today('19:00')) }, at)).toMatchObject(refused('sold_out'));
    expect(checkOut({ scheduledFor: iso(NOON + DAY) }, at)).toMatchObject({
      day: '2027-03-02',
      stockAt: today('11:00') + DAY,
    });
  });

  test('today takes its stock at once', () => {
    expect(checkOut({ scheduledFor: iso(today('19:00')) }).stockAt).toBeNull();
  });
});

describe('a rush', () => {
  const during = (rush) => ({
    ...shop(),
    rush: { isPaused: false, extraMinutes: 0, until: NOON + HOUR, ...rush },
  });

  test('a pause refuses orders until it ends, and says when', () => {
    const at = during({ isPaused: true });
    expect(burgers(at)).toMatchObject(
      refused('closed', { detail: expect.stringContaining('13:00') }),
    );
    expect(burgers(at, today('12:30'))).toMatchObject(refused('closed'));
    expect(burgers(at, today('19:00')).promisedAt).toBe(today('19:00'));
  });

  test('extra minutes lengthen the promise, also for a guest who names a time, but hold no food back', () => {
    const at = during({ extraMinutes: 20 });
    expect(burgers(at)).toMatchObject({
      promisedAt: today('12:30'),
      plan: { tickets: [{ fireAt: NOON }] },
    });
    expect(burgers(at, today('12:15')).promisedAt).toBe(today('12:30'));
    expect(burgers(at, today('19:00')).promisedAt).toBe(today('19:00'));
  });
});
