import path from 'node:path';
import { WEEKDAYS } from '../../domain/locations/hours.js';
import { DAY, HOUR, iso, MINUTE } from '../../domain/time.js';
import { cleanUp } from '../cli/local/machine.js';
import { client, must } from '../support/http.js';
import { ownApi } from '../support/servers/own-api.js';
import { standInPrinter } from '../support/printer.js';
import { restaurant } from '../support/restaurant.js';
import { eventually } from '../support/wait.js';

/** The start of a later day, whenever the test runs. */
const MIDNIGHT = (Math.floor(Date.now() / DAY) + 2) * DAY;

const FRIES = { type: 'pickup', lines: [{ item: 'fries', quantity: 1 }] };

afterEach(cleanUp);

/** A guest of a second API, which starts with its clock at this time. */
async function guestAt(time: number) {
  const { site } = await ownApi({
    NODE_OPTIONS: `--require ${JSON.stringify(path.join(__dirname, '../support/servers/shift-clock.cjs'))}`,
    TEST_CLOCK_SHIFT_MS: String(time - Date.now()),
  });
  return client(undefined, site);
}

test("Copenhagen's lunch starts at 10:00 UTC on 2027-03-27, and at 09:00 the next day", async () => {
  const hours = [{ days: WEEKDAYS, from: '11:00', to: '15:00' }];
  const grill = await restaurant({ timeZone: 'Europe/Copenhagen', hours });
  const guest = await guestAt(Date.parse('2027-03-27T05:00Z'));
  const firstTime = async (day) =>
    (await must(guest.get(`${grill.path}/slots?day=${day}`))).items[0].at;
  const quote = async (scheduledFor) =>
    (await guest.post(`${grill.path}/quotes`, { ...FRIES, scheduledFor })).body;

  expect(await firstTime('2027-03-27')).toBe('2027-03-27T10:00:00.000Z');
  expect(await firstTime('2027-03-28')).toBe('2027-03-28T09:00:00.000Z');
  expect(await quote('2027-03-27T09:30:00Z')).toMatchObject({ code: 'closed' });
  expect(await quote('2027-03-28T09:30:00Z')).toMatchObject({
    promisedAt: '2027-03-28T09:30:00.000Z',
  });
});

test('quoted 18 minutes before it is paid, a dish of 10 is promised for 10 after the payment', async () => {
  const dishes = { fries: { name: 'Fries', price: 350, station: 'fry', prepSeconds: 600 } };
  const grill = await restaurant({ dishes });
  const early = await guestAt(Date.now() - 18 * MINUTE);
  const quote = await must(early.post(`${grill.path}/quotes`, FRIES));
  const paidAt = Date.now();

  const order = await grill.place({ fries: 1 }, { expectedTotal: quote.totals.total });

  expect(Date.parse(quote.promisedAt)).toBeLessThan(paidAt);
  expect(Date.parse(order.promisedAt)).toBeGreaterThanOrEqual(paidAt + 10 * MINUTE);
});

test('open all day with half-hour slots, 00:00 follows 23:30', async () => {
  const grill = await restaurant({ slots: { minutes: 30, maxOrders: 1 } });
  const late = { scheduledFor: iso(MIDNIGHT - 30 * MINUTE) };
  await grill.place({ fries: 1 }, late);

  expect((await grill.checkOut({ fries: 1 }, late)).body.nextSlot).toBe(iso(MIDNIGHT));
});

test('for 19:00, a dish of 12 minutes is to be fired at 18:48 and one of 4 at 18:56', async () => {
  const dishes = {
    steak: { name: 'Steak', price: 2000, station: 'grill', prepSeconds: 720 },
    fries: { name: 'Fries', price: 350, station: 'fry', prepSeconds: 240 },
  };
  const grill = await restaurant({ dishes });

  const order = await grill.place(
    { steak: 1, fries: 1 },
    { scheduledFor: iso(MIDNIGHT + 19 * HOUR) },
  );

  expect(order.lines.map(({ fireAt }) => fireAt.slice(11, 16))).toEqual(['18:48', '18:56']);
});

test("the ticket and the e-mail give the time on the restaurant's clock", async () => {
  const [printer, timeZone] = [await standInPrinter(), 'Europe/Brussels'];
  const stations = [
    { id: 'grill', name: 'Grill' },
    { id: 'fry', name: 'Fryer', printer: printer.address },
  ];
  // On the minute, and about as far off as the dish takes, so that its ticket prints at once.
  const dueAt = (Math.floor(Date.now() / MINUTE) + 30) * MINUTE;
  const prepSeconds = Math.floor((dueAt - Date.now()) / 1000);
  const dishes = { fries: { name: 'Fries', price: 350, station: 'fry', prepSeconds } };
  const grill = await restaurant({ timeZone, stations, dishes, autoAccept: { printer: true } });
  const customer = { name: 'A guest', email: 'guest@example.com' };

  await grill.place({ fries: 1 }, { customer, scheduledFor: iso(dueAt) });

  const time = new Date(dueAt).toLocaleTimeString('en-GB', { timeZone, timeStyle: 'short' });
  await eventually(async () => {
    expect(printer.tickets).toEqual([expect.stringContaining(time)]);
    expect(JSON.stringify(await grill.list('notifications'))).toContain(time);
  });
});
