import fc from 'fast-check';
import {
  businessDayOf,
  hourReader,
  spanOfBusinessDay,
} from '../../../domain/locations/business-day.js';
import { addDays, clockTime, instantOf } from '../../../domain/calendar.js';
import { stockTimeFor } from '../../../domain/orders/checkout/timing.js';
import { DAY, HOUR, MINUTE } from '../../../domain/time.js';
import { draft, shop } from '../fixtures.js';

test.each([
  ['UTC', '00:00', '2027-03-01T00:00Z', '2027-03-01'],
  ['Europe/London', '03:00', '2027-03-01T02:59Z', '2027-02-28'],
  ['Europe/London', '03:00', '2027-03-01T03:00Z', '2027-03-01'],
  ['Asia/Kathmandu', '12:00', '2027-03-01T06:14Z', '2027-02-28'],
  // 02:30 is skipped, and comes an hour on.
  ['America/New_York', '02:30', '2027-03-14T07:29Z', '2027-03-13'],
  ['America/New_York', '02:30', '2027-03-14T07:30Z', '2027-03-14'],
  // 01:15 comes round again, and the day that ended at 01:30 does not.
  ['America/New_York', '01:30', '2027-11-07T05:15Z', '2027-11-06'],
  ['America/New_York', '01:30', '2027-11-07T06:15Z', '2027-11-07'],
])('in %s, where days end at %s, %s belongs to %s', (timeZone, dayEndsAt, at, day) => {
  expect(businessDayOf({ timeZone, dayEndsAt }, Date.parse(at))).toBe(day);
});

test('around changes of the clocks, days and hours agree with the calendar library', () => {
  const changes = [
    ['Europe/London', '2027-03-28'],
    ['Europe/London', '2027-10-31'],
    ['America/Havana', '2027-03-14'],
    ['America/Havana', '2027-11-07'],
    ['America/Santiago', '2027-04-04'],
    ['Australia/Lord_Howe', '2027-04-04'],
    ['Pacific/Auckland', '2027-09-26'],
  ];
  fc.assert(
    fc.property(
      fc.constantFrom(...changes),
      fc.constantFrom('00:00', '00:30', '01:00', '01:45', '02:30', '03:00', '12:00'),
      fc.integer({ min: -2 * 96, max: 2 * 96 }),
      ([timeZone, date], dayEndsAt, quarters) => {
        const [clock, at] = [{ timeZone, dayEndsAt }, Date.parse(date) + quarters * 15 * MINUTE];
        const day = businessDayOf(clock, at);
        const { from, to } = spanOfBusinessDay(clock, day);
        expect([from, to]).toEqual(
          [day, addDays(day, 1)].map((each) => instantOf(each, dayEndsAt, timeZone)),
        );
        expect([from <= at, at < to]).toEqual([true, true]);
        expect(hourReader(timeZone)(at)).toBe(Number(clockTime(at, timeZone).slice(0, 2)));
      },
    ),
    { seed: 1, numRuns: 2000 },
  );
});

test("an order for after midnight belongs to the evening, and takes that evening's stock", () => {
  const now = Date.parse('2027-03-01T23:00Z');
  const late = shop({ now, dayEndsAt: '03:00' });

  expect(draft({}, shop({ now: now + 2 * HOUR, dayEndsAt: '03:00' })).day).toBe('2027-03-01');
  expect(draft({}, shop({ now: now + 2 * HOUR })).day).toBe('2027-03-02');
  expect(stockTimeFor(late.location, now + 2 * HOUR, now)).toBeNull();
  expect(stockTimeFor(late.location, now + DAY, now)).toBe(Date.parse('2027-03-02T03:00Z'));
});
