import type { BackEnd, HostedSetup } from './back-end.js';

/** Nothing of a provider's is fetched until somebody is about to pay. */
export async function loadBackEnd(setup: HostedSetup): Promise<BackEnd> {
  return setup.provider === 'stripe'
    ? (await import('./stripe.js')).stripeBackEnd(setup.publishableKey)
    : (await import('./square.js')).squareBackEnd(setup);
}
