import type { SquareFields } from '../../../application/payments/card-fields.js';
import { decimal } from '../format/money.js';
import { language } from '../words/words.js';
import { t } from '../words/translate.js';
import {
  CardError,
  loaded,
  type BackEnd,
  type Fields,
  type Purpose,
  type WalletOffer,
  type Wallets,
} from './back-end.js';
import { loadSquare, type Payments, type TokenResult, type Wallet } from './square-script.js';

/** Wallets need the seller's country. Among those that Square serves, the currency or zone tells it. */
const COUNTRIES: Record<string, string | undefined> = {
  AUD: 'AU',
  CAD: 'CA',
  GBP: 'GB',
  JPY: 'JP',
  USD: 'US',
  'Europe/Dublin': 'IE',
  'Europe/Paris': 'FR',
  'Europe/Madrid': 'ES',
  'Atlantic/Canary': 'ES',
};

export async function squareBackEnd(setup: SquareFields): Promise<BackEnd> {
  const payments = await paymentsAt(setup);
  return {
    mountFields: (element) => mountFields(payments, element),
    mountWallets: (element, offer) => mountWallets(payments, element, offer),
  };
}

/** `token` is what Hotpass calls the card, and `squareCard` what Square does. */
export async function verifySavedCard(
  setup: SquareFields,
  { token, squareCard }: { token: string; squareCard: string },
  purpose: Purpose,
): Promise<string> {
  return token + (await verificationOf(await loaded(paymentsAt(setup)), squareCard, purpose));
}

async function paymentsAt(setup: SquareFields): Promise<Payments> {
  const square = await loadSquare(`${setup.origin}/v1/square.js`);
  const payments = square.payments(setup.applicationId, setup.locationId);
  if (language === 'es') await payments.setLocale('es-ES');
  return payments;
}

/** What to put after a token: the bank's word on the buyer, without which banks in Europe decline. */
async function verificationOf(
  payments: Payments,
  source: string,
  { amount, currency, name, email }: Purpose,
): Promise<string> {
  try {
    const verified = await payments.verifyBuyer(source, {
      intent: 'CHARGE',
      amount: decimal(amount, currency),
      currencyCode: currency,
      billingContact: { givenName: name, email },
    });
    return verified ? ` ${verified.token}` : '';
  } catch (cause) {
    throw new CardError(t('The card was not confirmed. Nothing was charged.'), { cause });
  }
}

async function mountFields(payments: Payments, element: HTMLElement): Promise<Fields> {
  const card = await payments.card();
  await card.attach(element);
  return {
    // Given these details, Square shows the bank's challenge itself, before it gives a token.
    tokenize: ({ amount, currency, isKept, isKeyedIn = false, name, email }) =>
      tokenOf(
        card.tokenize({
          billingContact: { givenName: name, email },
          customerInitiated: !isKeyedIn,
          sellerKeyedIn: isKeyedIn,
          ...(isKept
            ? { intent: 'STORE' }
            : { intent: 'CHARGE', amount: decimal(amount, currency), currencyCode: currency }),
        }),
      ),
    destroy: () => void card.destroy(),
  };
}

async function mountWallets(
  payments: Payments,
  element: HTMLElement,
  { amount, currency, timeZone, payee, begin }: WalletOffer,
): Promise<Wallets | null> {
  const countryCode = COUNTRIES[currency] ?? COUNTRIES[timeZone];
  if (!countryCode) return null;
  const totalOf = (due: number): { amount: string; label: string } => ({
    amount: decimal(due, currency),
    label: payee,
  });
  const request = payments.paymentRequest({
    countryCode,
    currencyCode: currency,
    total: totalOf(amount),
  });
  let shown = amount;
  // Apple Pay proves the buyer by itself.
  const pay = async (wallet: Wallet): Promise<string> => {
    const token = await tokenOf(wallet.tokenize());
    return wallet === apple
      ? token
      : token + (await verificationOf(payments, token, { amount: shown, currency }));
  };
  const show = (wallet: Wallet, button: HTMLElement): void => {
    // Safari opens Apple Pay only from the tap itself, so nothing is awaited first.
    button.addEventListener('click', () => begin()?.(pay(wallet)));
    element.append(button);
  };

  // Square refuses to make a wallet that the device lacks.
  const [apple, google] = await Promise.all([
    payments.applePay(request).catch(() => null),
    payments.googlePay(request).catch(() => null),
  ]);
  if (apple) {
    // Not translated: a brand name.
    const look = { type: 'button', className: 'apple-pay', ariaLabel: 'Apple Pay' };
    show(apple, Object.assign(document.createElement('button'), look));
  }
  if (google) {
    const holder = document.createElement('div');
    show(google, holder);
    await google.attach(holder, { buttonSizeMode: 'fill' });
  }
  return {
    setAmount(due) {
      shown = due;
      request.update({ total: totalOf(due) });
    },
    destroy() {
      for (const wallet of [apple, google]) void wallet?.destroy();
    },
  };
}

async function tokenOf(tokenizing: Promise<TokenResult>): Promise<string> {
  const result = await tokenizing;
  if (result.status === 'OK') return result.token;
  throw new CardError(
    result.status === 'Invalid'
      ? t('Check the card’s details.')
      : t('The card was not confirmed. Nothing was charged.'),
  );
}
