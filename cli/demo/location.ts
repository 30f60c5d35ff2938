import { isTimeZone } from '../../domain/calendar.js';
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
      { id: 'drinks', name: 'Drinks' },
      { id: 'dessert', name: 'Dessert' },
    ],
  };
}
