import { randomUUID } from 'node:crypto';
import type { CheckoutInput } from '../../simulator/restaurant.js';
import { DEMO_ID } from './location.js';

const LUNCH: CheckoutInput = {
  type: 'pickup',
  lines: [
    { item: 'cheeseburger', quantity: 1 },
    { item: 'fries', quantity: 1 },
  ],
  customer: { name: 'Guest' },
  payments: [{ method: 'card', token: 'sandbox_ok' }],
};

export function demoLinks(url: string): Record<string, string> {
  return {
    'Open in a browser': url,
    Courier: `${url}/courier`,
    Notifications: `${url}/notifications/${DEMO_ID}`,
    'Demo menu': `${url}/v1/locations/${DEMO_ID}/menu`,
  };
}

export function firstOrder(url: string, hasCooks: boolean): string[] {
  return [
    '',
    'Or place a first order from here (a second one needs another Idempotency-Key):',
    '',
    `  curl '${url}/v1/locations/${DEMO_ID}/orders' \\`,
    `    -H 'Content-Type: application/json' -H 'Idempotency-Key: ${randomUUID()}' \\`,
    `    -d '${JSON.stringify(LUNCH)}'`,
    ...(hasCooks
      ? ['', 'Simulated cooks take it after about ten seconds; watch in the Temporal Web UI.']
      : []),
  ];
}
