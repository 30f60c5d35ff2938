import { DAY, HOUR, iso, MINUTE } from '../../domain/time.js';
import { standInPrinter } from '../support/printer.js';
import { restaurant } from '../support/restaurant.js';
import { eventually } from '../support/wait.js';

/** The start of a later day, whenever the test runs. */
const MIDNIGHT = (Math.floor(Date.now() / DAY) + 2) * DAY;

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
