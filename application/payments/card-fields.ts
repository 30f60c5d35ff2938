import type { Location } from '../../domain/locations/location.js';
import type { Context } from '../context.js';
import { accountOf } from '../../domain/payments/accounts.js';

type PublicKeys = Context['site']['cardFields'];

export interface SquareFields {
  provider: 'square';
  applicationId: string;
  locationId: string;
  /** Where Square's script and frames come from. */
  origin: string;
}

/** What a browser needs in order to take a card at a location. */
export type CardFields =
  { provider: 'sandbox' } | { provider: 'stripe'; publishableKey: string } | SquareFields;

/** Hosts that a page may use, by the directive of its Content-Security-Policy. */
export type Sources = Partial<
  Record<'script' | 'frame' | 'connect' | 'style' | 'font' | 'img' | 'form', string[]>
>;

const SQUARE = 'https://web.squarecdn.com';
const SQUARE_SANDBOX = 'https://sandbox.web.squarecdn.com';
const STRIPE = ['https://js.stripe.com', 'https://*.js.stripe.com'];
const GOOGLE_PAY = 'https://pay.google.com';

/** Null if a key is missing, so that no card can be taken. */
export async function cardFieldsAt(
  { store, site }: Pick<Context, 'store' | 'site'>,
  location: Location,
): Promise<CardFields | null> {
  const { account: key } = accountOf(location);
  if (key === undefined) return cardFieldsOf(location, site.cardFields);
  const account = await store.paymentAccounts.get(key);
  return cardFieldsOf(location, {
    ...(account?.provider === 'stripe' && { stripePublishableKey: account.publishableKey }),
    ...(account?.provider === 'square' && { squareApplicationId: account.applicationId }),
  });
}

export function cardFieldsOf(
  { paymentProvider: provider, squareLocationId: locationId }: Location,
  { stripePublishableKey: publishableKey, squareApplicationId: applicationId }: PublicKeys,
): CardFields | null {
  if (provider === 'sandbox') return { provider };
  if (provider === 'stripe') return publishableKey ? { provider, publishableKey } : null;
  if (!applicationId || !locationId) return null;
  const origin = applicationId.startsWith('sandbox-') ? SQUARE_SANDBOX : SQUARE;
  return { provider, applicationId, locationId, origin };
}

export function isTestMode(fields: CardFields | null): boolean {
  if (fields?.provider === 'stripe') return fields.publishableKey.startsWith('pk_test_');
  if (fields?.provider === 'square') return fields.origin === SQUARE_SANDBOX;
  return fields !== null;
}

/** Null where the page needs no other site. */
export function sourcesFor(fields: CardFields | null): Sources | null {
  if (fields?.provider === 'stripe')
    return {
      script: STRIPE,
      frame: [...STRIPE, 'https://hooks.stripe.com'],
      connect: ['https://api.stripe.com'],
    };
  if (fields?.provider !== 'square') return null;

  const { origin } = fields;
  const vault = `https://pci-connect.${origin === SQUARE ? 'squareup' : 'squareupsandbox'}.com`;
  // Square runs Google Pay in the page itself, where Stripe keeps it inside its own frame.
  return {
    script: [origin, GOOGLE_PAY],
    // A bank's challenge is posted from this page to a frame on the bank's own host.
    frame: ['https:'],
    form: ['https:'],
    connect: [
      origin,
      vault,
      'https://o160250.ingest.sentry.io',
      GOOGLE_PAY,
      'https://google.com/pay',
      'https://www.google.com/pay',
    ],
    style: [origin, "'unsafe-inline'"],
    font: [
      'https://square-fonts-production-f.squarecdn.com',
      'https://d1g145x70srn7h.cloudfront.net',
    ],
    img: [origin, 'https://www.gstatic.com'],
  };
}
