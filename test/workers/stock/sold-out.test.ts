import { EMPTY_MENU } from '../../../domain/menu/changes.js';
import { stockConsumers } from '../../../workers/stock/consumers.js';

test("a run of menu changes has each location's menu reviewed once, as it is after the last", async () => {
  const store = { menus: { get: async () => EMPTY_MENU } };
  const { sift } = stockConsumers({ store }).find(({ group }) => group === 'sold-out');
  const events = ['cafe', 'cafe', 'grill', 'cafe', 'grill'].map((locationId, version) => ({
    event_type: 'menu.published',
    payload: { locationId, version },
  }));

  expect(await sift(events)).toEqual(events.slice(-2));
});
