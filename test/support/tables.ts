import { client, must } from './http.js';
import { SETTINGS } from './restaurant.js';
import { restaurantWithTills, send } from './till.js';
import { eventually } from './wait.js';

export { line } from '../domain/tables/tables.js';

/** A restaurant with four tables, and a bar whose tickets fire at once. */
export async function diningRoom(settings = {}) {
  const place = await restaurantWithTills({
    stations: [...SETTINGS.stations, { id: 'bar', name: 'Bar', firesAtOnce: true }],
    tenders: [{ id: 'voucher', name: 'Voucher' }],
    tableService: { guestsMayJoin: true },
    ...settings,
  });
  const { admin, path } = place;
  await must(admin.put(`${path}/menu/items/wine`, { name: 'Wine', price: 2500, station: 'bar' }));
  for (const name of ['1', '2', '3', '4'])
    await must(admin.put(`${path}/tables/t${name}`, { name, seats: 4, area: 'Hall' }));

  function checkOf({ id, ...opened }, by = admin) {
    const at = `/v1/checks/${id}`;
    const ask = (end, body?, how?) => send(by, `${at}/${end}`, body, how);
    const read = () => must(admin.get(at));
    return {
      ...opened,
      id,
      ask,
      read,
      do: (end, body?, how?) => must(ask(end, body, how)),
      order: (...lines) => must(ask('rounds', { lines })),
      as: (other) => checkOf({ id, ...opened }, other),
      rounds: async () => Promise.all((await read()).orders.map((id) => place.read({ id }))),
      becomes: (shape) => eventually(async () => expect(await read()).toMatchObject(shape)),
      async join() {
        const { accessToken } = await must(
          place.guest.post(`${path}/check-tokens`, { code: opened.code }),
        );
        const phone = client(accessToken, settings.site);
        return { ...checkOf({ id, ...opened }, phone), phone };
      },
    };
  }

  return {
    ...place,
    checkOf,
    seat: async (table = 't1', more = {}, by = admin) =>
      checkOf(await must(send(by, `${path}/checks`, { table, ...more })), by),
    /** Cooks and serves whatever the kitchen has of these checks. */
    async serve(...checks) {
      const tablet = await place.tablet();
      for (const check of checks)
        for (const round of await check.rounds()) {
          await tablet.signal(round, 'hand_over');
          await place.settled(round);
        }
    },
    summary: () => must(admin.get(`${path}/reports/summary?from=${place.today}&to=${place.today}`)),
  };
}
