import { demoLocation } from '../../cli/demo/location.js';
import { MENU } from '../../cli/demo/menu/menu.js';
import { PANTRY } from '../../cli/demo/pantry.js';
import { setUpDemo } from '../../cli/demo/set-up.js';
import { ApiClient } from '../../simulator/api-client.js';
import { Restaurant } from '../../simulator/restaurant.js';
import { sharedAccess } from './hotpass.js';
import { eventually } from './local/machine.js';

test('every station has dishes, and every ingredient is in one', () => {
  const stations = demoLocation().stations?.map((station) => station.id);
  const options = MENU.flatMap((dish) => dish.modifierGroups ?? []).flatMap(
    (group) => group.options,
  );
  const used = [...MENU, ...options].flatMap(({ recipe = [] }) => recipe);

  expect(new Set(MENU.map((dish) => dish.station))).toEqual(new Set(stations));
  expect(new Set(used.map((portion) => portion.ingredient))).toEqual(
    new Set(PANTRY.map(({ id }) => id)),
  );
});

test('a set-up that was cut short is finished by the next, without doubling stock', async () => {
  const access = await sharedAccess();
  const api = new ApiClient(access);
  const demo = new Restaurant(api, 'demo');
  const stocked = async (): Promise<void> =>
    expect(await api.get('/v1/locations/demo/ingredients/bun')).toMatchObject({ onHand: 5000 });
  const interruption = new AbortController();
  const cutShort = setUpDemo(access, interruption.signal);
  await eventually(stocked);
  interruption.abort(new Error('Ctrl-C'));
  await expect(cutShort).rejects.toThrow('Ctrl-C');

  await setUpDemo(access, new AbortController().signal);

  await stocked();
  expect(await demo.findLocation()).toMatchObject(demoLocation());
  expect((await demo.menu()).filter((dish) => dish.available)).toHaveLength(MENU.length);
  expect((await demo.sales('2000-01-01', '2999-01-01')).generated?.orders).toBeGreaterThan(2000);
});
