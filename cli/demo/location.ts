import { isTimeZone } from '../../domain/calendar.js';
import type { Table } from '../../domain/tables/table.js';
import type { LocationInput } from '../../simulator/restaurant.js';

export const DEMO_ID = 'demo';

export function demoLocation(): LocationInput {
  const { timeZone } = Intl.DateTimeFormat().resolvedOptions();
  return {
    name: 'Ember & Fern',
    currency: 'USD',
    timeZone: isTimeZone(timeZone) ? timeZone : 'UTC',
    paymentProvider: 'sandbox',
    isDemo: true,
    guestsMayPayCash: true,
    tableService: { guestsMayJoin: true, serviceCharge: { percent: 15, fromGuests: 6 } },
    // A screen that accepted by itself would count as a person, and send the simulated cooks away.
    autoAccept: { screen: false, printer: false },
    deliveryZones: [
      {
        id: 'town',
        name: 'Anywhere in town',
        postcodes: ['*'],
        fee: 295,
        minimum: 0,
        travelMinutes: 15,
      },
    ],
    stations: [
      { id: 'grill', name: 'Grill', capacity: 8 },
      { id: 'fry', name: 'Fry', capacity: 6 },
      { id: 'salad', name: 'Salad' },
      { id: 'drinks', name: 'Drinks', firesAtOnce: true },
      { id: 'dessert', name: 'Dessert' },
    ],
  };
}

export const DEMO_TABLES: Table[] = [
  ...[2, 2, 4, 4, 4, 6, 8].map((seats) => ({ seats, area: 'Dining room' })),
  ...[2, 4, 4].map((seats) => ({ seats, area: 'Terrace' })),
].map((table, index) => ({ ...table, id: `t${index + 1}`, name: `${index + 1}` }));
