import fc from 'fast-check';
import { clockTime, dayOf, isTimeZone, spanOfDay } from '../../domain/calendar.js';
import { HOUR } from '../../domain/time.js';

test.each([
  ['2027-03-01T17:15Z', 'Europe/Brussels', '2027-03-01 18:15'],
  ['2027-03-27T10:00Z', 'Europe/Copenhagen', '2027-03-27 11:00'],
  ['2027-03-28T09:00Z', 'Europe/Copenhagen', '2027-03-28 11:00'],
  ['2027-06-30T23:00Z', 'Europe/London', '2027-07-01 00:00'],
  ['2027-01-01T07:59Z', 'America/Los_Angeles', '2026-12-31 23:59'],
  ['2027-03-01T18:15Z', 'Asia/Kathmandu', '2027-03-02 00:00'],
])('at %s the wall in %s shows %s', (instant, zone, shown) => {
  const at = Date.parse(instant);
  expect(`${dayOf(at, zone)} ${clockTime(at, zone)}`).toBe(shown);
});

test.each([
  ['2027-03-27', 'Europe/Copenhagen', '2027-03-26T23:00Z', 24],
  ['2027-03-28', 'Europe/Copenhagen', '2027-03-27T23:00Z', 23],
  ['2027-10-31', 'Europe/Copenhagen', '2027-10-30T22:00Z', 25],
  ['2026-10-25', 'Atlantic/Azores', '2026-10-25T00:00Z', 25],
  ['2024-09-08', 'America/Santiago', '2024-09-08T04:00Z', 23],
])('%s in %s begins at %s and lasts %i hours', (day, zone, start, hours) => {
  const from = Date.parse(start);
  expect(spanOfDay(day, zone)).toEqual({ from, to: from + hours * HOUR });
});

test("every instant lies in its day's span, and the spans leave no gap", () => {
  const instants = fc.integer({ min: Date.parse('2019-01-01'), max: Date.parse('2030-01-01') });
  const zones = fc.constantFrom('UTC', 'Europe/London', 'America/Santiago', 'Australia/Lord_Howe');
  fc.assert(
    fc.property(instants, zones, (at, zone) => {
      const { from, to } = spanOfDay(dayOf(at, zone), zone);

      expect(at).toBeGreaterThanOrEqual(from);
      expect(at).toBeLessThan(to);
      expect(spanOfDay(dayOf(to, zone), zone).from).toBe(to);
    }),
    { seed: 1 },
  );
});

test('a time zone is an IANA name', () => {
  const names = ['Europe/London', 'UTC', 'London', 'local', ''];
  expect(names.filter(isTimeZone)).toEqual(['Europe/London', 'UTC']);
});
