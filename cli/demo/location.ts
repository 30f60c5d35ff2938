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
    guestsMayPayCash: true,
    stations: [
      { id: 'grill', name: 'Grill', capacity: 8 },
      { id: 'fry', name: 'Fry', capacity: 6 },
      { id: 'salad', name: 'Salad' },
      { id: 'drinks', name: 'Drinks' },
      { id: 'dessert', name: 'Dessert' },
    ],
  };
}
