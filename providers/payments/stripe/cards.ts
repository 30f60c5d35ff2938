import type Stripe from 'stripe';
import { idempotencyKey } from '../remote.js';
import type { CardToken, VaultedCard } from '../provider.js';
import { ask, demand, Rejection } from './client.js';

export async function saveCard(
  stripe: Stripe,
  accountId: string,
  { token, customer: known }: CardToken,
): Promise<VaultedCard | null> {
  const customer = known ?? (await customerFor(stripe, accountId));
  // A SetupIntent has the bank check the card, which attaching it would not.
  const setup = await ask(
    'save a card',
    stripe.setupIntents.create(
      {
        customer,
        payment_method: token,
        allowed_payment_method_types: ['card'],
        // The guest is there at each payment, so their bank can ask them then.
        usage: 'on_session',
        confirm: true,
        expand: ['payment_method'],
      },
      { idempotencyKey: idempotencyKey('setup', customer, token) },
    ),
  );
  if (setup instanceof Rejection) return null;
  // A bank that wants the guest now can ask them at the first payment instead.
  const method =
    setup.status === 'succeeded'
      ? setup.payment_method
      : await ask(
          'save a card',
          stripe.paymentMethods.attach(
            token,
            { customer },
            { idempotencyKey: idempotencyKey('attach', customer, token) },
          ),
        );
  if (method instanceof Rejection || typeof method === 'string' || !method?.card) return null;
  const { brand, last4, exp_month: expiryMonth, exp_year: expiryYear } = method.card;
  return { token: method.id, customer, brand, last4, expiryMonth, expiryYear };
}

/**
 * A rejection is ignored: it means that the card is already detached. We send no idempotency key: a
 * retry is harmless, and Stripe would replay a 500 under the key for a day.
 */
export async function forgetCard(stripe: Stripe, { token }: CardToken): Promise<void> {
  await ask('forget a card', stripe.paymentMethods.detach(token));
}

/** Search lags by up to an hour. The idempotency key lasts a day, so no customer is made twice. */
async function customerFor(stripe: Stripe, accountId: string): Promise<string> {
  const query = `metadata["hotpass_account"]:${JSON.stringify(accountId)}`;
  const found = await ask('find a customer', stripe.customers.search({ query, limit: 1 }));
  // Search is not offered in every country.
  const [earlier] = found instanceof Rejection ? [] : found.data;
  if (earlier) return earlier.id;

  const customer = await demand(
    'add a customer',
    stripe.customers.create(
      { metadata: { hotpass_account: accountId } },
      { idempotencyKey: idempotencyKey('customer', accountId) },
    ),
  );
  return customer.id;
}
