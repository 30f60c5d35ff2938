import type { PaymentMethodResult, Stripe } from '@stripe/stripe-js';
import { loadStripe } from '@stripe/stripe-js/pure';
import { language } from '../words/words.js';
import { t } from '../words/translate.js';
import {
  CardError,
  loaded,
  type BackEnd,
  type Fields,
  type WalletOffer,
  type Wallets,
} from './back-end.js';

/** Stripe counts these in another unit than ISO 4217 does, so a wallet would show a wrong amount. */
const OTHER_UNIT = ['ISK', 'MGA', 'UGX'];

let shared: Stripe | null = null;

async function stripeFor(publishableKey: string): Promise<Stripe> {
  const stripe = shared ?? (await loadStripe(publishableKey, { locale: language }));
  if (!stripe) throw new CardError(t('The card form did not load. Check your connection.'));
  return (shared ??= stripe);
}

export async function stripeBackEnd(publishableKey: string): Promise<BackEnd> {
  const stripe = await stripeFor(publishableKey);
  return {
    mountFields: (element) => mountFields(stripe, element),
    mountWallets: (element, offer) => Promise.resolve(mountWallets(stripe, element, offer)),
  };
}

/** Shows the bank's challenge. How it ended is for the server to find out, from Stripe. */
export async function challenge(publishableKey: string, clientSecret: string): Promise<void> {
  const stripe = await loaded(stripeFor(publishableKey));
  await stripe.handleNextAction({ clientSecret });
}

function mountFields(stripe: Stripe, element: HTMLElement): Promise<Fields> {
  const card = stripe.elements().create('card', {
    disableLink: true,
    classes: { base: 'stripe-card' },
    style: { base: { fontSize: '16px', color: '#1f1b16', '::placeholder': { color: '#625a50' } } },
  });
  const fields: Fields = {
    tokenize: async ({ name, email }) =>
      idOf(
        await stripe.createPaymentMethod({ type: 'card', card, billing_details: { name, email } }),
      ),
    destroy: () => card.destroy(),
  };
  return new Promise((resolve, reject) => {
    card.on('ready', () => resolve(fields));
    card.on('loaderror', ({ error }) => reject(new Error(error.message)));
    card.mount(element);
  });
}

function mountWallets(stripe: Stripe, element: HTMLElement, offer: WalletOffer): Wallets | null {
  if (OTHER_UNIT.includes(offer.currency)) return null;
  const elements = stripe.elements({
    mode: 'payment',
    amount: offer.amount,
    currency: offer.currency.toLowerCase(),
    captureMethod: 'manual',
    paymentMethodCreation: 'manual',
    allowedPaymentMethodTypes: ['card'],
  });
  const buttons = elements.create('expressCheckout', {
    business: { name: offer.payee },
    buttonHeight: 48,
    paymentMethods: { link: 'never' },
  });
  const tokenize = async (): Promise<string> => {
    const { error } = await elements.submit();
    if (error) throw new CardError(error.message ?? t('Check the card’s details.'));
    return idOf(await stripe.createPaymentMethod({ elements }));
  };

  let take: ReturnType<WalletOffer['begin']> = null;
  buttons.on('click', ({ resolve, reject }) => {
    take = offer.begin();
    if (take) resolve();
    else reject();
  });
  buttons.on('confirm', ({ paymentFailed }) => {
    const token = tokenize();
    token.catch(() => paymentFailed());
    take?.(token);
  });
  buttons.mount(element);
  return {
    setAmount: (amount) => void elements.update({ amount }),
    destroy: () => buttons.destroy(),
  };
}

function idOf({ paymentMethod, error }: PaymentMethodResult): string {
  if (error) throw new CardError(error.message ?? t('Check the card’s details.'));
  return paymentMethod.id;
}
