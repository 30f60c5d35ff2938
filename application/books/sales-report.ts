import type { Location } from '../../domain/locations/location.js';
import { isMakeBelieve } from '../../domain/books/roll-ups/generate.js';
import { Period } from '../../domain/books/roll-ups/period.js';
import {
  salesReportOf,
  stationsIn,
  summaryOf,
  type Names,
  type Summary,
} from '../../domain/books/roll-ups/summary.js';
import type { Measure } from '../../domain/books/roll-ups/tally.js';
import type { Days } from '../../store/mongo/days.js';
import type { Store } from '../../store/store.js';
import { atLocation } from '../access.js';
import { useCase } from '../use-case.js';

const access = atLocation('read_books');

export const getSalesReport = useCase(access, async ({ location }, { store }, days: Days) => {
  const [period, names] = await Promise.all([
    loadPeriod(store, location, days, ['totals', 'dishes']),
    loadNames(store, location, days),
  ]);
  return salesReportOf(period, names);
});

export const listStationTimes = useCase(access, async ({ location }, { store }, days: Days) =>
  stationsIn((await loadPeriod(store, location, days, ['tickets'])).whole),
);

export const getSummaryReport = useCase(access, ({ location }, { store }, days: Days) =>
  summaryReport(store, location, days),
);

export const rebuildReports = useCase(
  atLocation('manage_location'),
  ({ location }, { store }, days: Days) => store.rollUpRebuilds.rebuild(location.id, days),
);

export async function summaryReport(
  store: Store,
  location: Location,
  days: Days,
): Promise<Summary> {
  const [period, names, pantry] = await Promise.all([
    loadPeriod(store, location, days),
    loadNames(store, location, days),
    store.ingredients.pantry(location.id),
  ]);
  return summaryOf(period, location, { ...names, pantry });
}

export async function loadPeriod(
  store: Store,
  location: Location,
  days: Days,
  only?: Measure[],
): Promise<Period> {
  const { id } = location;
  const reading = { only, readPreference: store.db.reportsFrom };
  const period = await store.db.readForReport(async (session) => {
    const own = new Period();
    for await (const day of store.rollUps.read(id, days, { ...reading, session }))
      own.add('own', day);
    return own;
  });
  for await (const day of store.pastSales.days.read(id, days, reading)) period.add('imported', day);
  if (isMakeBelieve(location))
    for await (const day of store.generatedSales.read(id, days, reading))
      period.add('generated', day);
  return period;
}

async function loadNames(store: Store, { id }: Location, days: Days): Promise<Names> {
  const [menu, importedUnits] = await Promise.all([
    store.menus.get(id),
    store.pastSales.days.units(id, days),
  ]);
  return { menu, importedUnits };
}
