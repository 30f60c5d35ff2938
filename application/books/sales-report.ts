import type { Location } from '../../domain/locations/location.js';
import { isMakeBelieve } from '../../domain/books/roll-ups/generate.js';
import { Period } from '../../domain/books/roll-ups/period.js';
import {
  salesReportOf,
  stationsIn,
  summaryOf,
  type Summary,
} from '../../domain/books/roll-ups/summary.js';
import type { Measure } from '../../domain/books/roll-ups/tally.js';
import type { Days } from '../../store/mongo/days.js';
import type { Store } from '../../store/store.js';
import { atLocation } from '../access.js';
import { useCase } from '../use-case.js';
import { peopleIn } from '../../domain/books/roll-ups/breakdowns.js';
import type { Names } from '../../domain/books/roll-ups/dish-sales.js';
import { earlierDays, type Earlier, type Trend } from '../../domain/books/roll-ups/earlier.js';
import { figuresOf } from '../../domain/books/roll-ups/figures.js';
import { spanOfBusinessDays } from '../../domain/locations/business-day.js';
import { SECOND } from '../../domain/time.js';
import { postWhatVersion1Missed } from './cash-check.js';

/** The measures that `figuresOf` reads, and the one that says whether they are complete. */
export const FIGURES: Measure[] = ['totals', 'extras', 'itemised'];
/** After this long, a request itemises no further day. */
export const ITEMISE_FOR_MS = 5 * SECOND;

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

export const getTrend = useCase(access, async ({ location }, { store }, days: Days) => ({
  ...figuresOf((await loadItemised(store, location, days, FIGURES)).whole),
  ...(await trendOf(store, location, days)),
}));

export const rebuildReports = useCase(
  atLocation('manage_location'),
  ({ location }, { store }, days: Days) => store.rollUpRebuilds.rebuild(location.id, days),
);

export async function summaryReport(
  store: Store,
  location: Location,
  days: Days,
): Promise<Summary> {
  const deadline = Date.now() + ITEMISE_FOR_MS;
  const imported = await store.pastSales.days.notItemised(location.id, days);
  const importedLeft = await eachUntil(deadline, imported, (day) =>
    store.pastSales.sumAgain(location, day),
  );
  const [period, names, pantry, disputes] = await Promise.all([
    loadItemised(store, location, days, undefined, deadline),
    loadNames(store, location, days),
    store.ingredients.pantry(location.id),
    store.disputes.lostWithin(location.id, spanOfBusinessDays(location, days)),
  ]);
  const people = await store.audit.namesOf(location.id, peopleIn(period.whole));
  const summary = summaryOf(period, location, { ...names, pantry, people }, disputes);
  return { ...summary, daysToItemise: summary.daysToItemise + importedLeft };
}

export async function trendOf(
  store: Store,
  location: Location,
  days: Days,
  deadline = Date.now() + ITEMISE_FOR_MS,
): Promise<Trend> {
  const figuresOn = async (then: Days | null): Promise<Earlier | null> => {
    if (!then) return null;
    const { orders, netSales } = figuresOf(
      (await loadItemised(store, location, then, FIGURES, deadline)).whole,
    );
    return { ...then, orders, netSales };
  };
  const { previous, lastYear } = earlierDays(days);
  return { previous: await figuresOn(previous), lastYear: await figuresOn(lastYear) };
}

/** As `loadPeriod`, once the days that version 1 counted have the newer measures too. */
export async function loadItemised(
  store: Store,
  location: Location,
  days: Days,
  only?: Measure[],
  deadline = Date.now() + ITEMISE_FOR_MS,
): Promise<Period> {
  const period = await loadPeriod(store, location, days, only);
  const old = period.notItemised();
  const left = await eachUntil(deadline, old, async (day) => {
    // Version 1 may have served this day beside a newer release, after the journal was filled.
    for await (const orders of store.orders.ofDay(location.id, day))
      await postWhatVersion1Missed(store, orders, []);
    for await (const refunds of store.refunds.ofDay(location.id, day))
      await postWhatVersion1Missed(store, [], refunds);
    await store.rollUpRebuilds.itemise(location.id, day);
  });
  return left === old.length ? period : loadPeriod(store, location, days, only);
}

/** Gives how many were left. */
async function eachUntil(
  deadline: number,
  days: string[],
  work: (day: string) => Promise<void>,
): Promise<number> {
  for (const [done, day] of days.entries()) {
    if (Date.now() >= deadline) return days.length - done;
    await work(day);
  }
  return 0;
}

async function loadPeriod(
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
