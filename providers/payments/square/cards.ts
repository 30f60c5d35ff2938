import type { SquareClient } from 'square';
import type { CardToken, VaultedCard } from '../provider.js';
import { idempotencyKey } from '../remote.js';
import { ask, demand, present, Rejection } from './client.js';
import { brandOf } from './payments.js';

export async function saveCard(
  square: SquareClient,
  accountId: string,
  { token, customer: known }: CardToken,
): Promise<VaultedCard | null> {
  const customer = known ?? (await customerFor(square, accountId));
  const answer = await ask(
    'save a card',
    square.cards.create({
      idempotencyKey: idempotencyKey('card', customer, token),
      sourceId: token,
      card: { customerId: customer },
    }),
  );
  if (answer instanceof Rejection) return null;
  const card = present(answer.card, 'card');
  return {
    token: present(card.id, 'id'),
    customer,
    brand: brandOf(card.cardBrand ?? 'OTHER_BRAND'),
    last4: present(card.last4, 'last digits'),
    expiryMonth: Number(present(card.expMonth, 'expiry')),
    expiryYear: Number(present(card.expYear, 'expiry')),
  };
}

/** A rejection is ignored: it means that Square no longer has the card. */
export async function forgetCard(square: SquareClient, { token }: CardToken): Promise<void> {
  await ask('forget a card', square.cards.disable({ cardId: token }));
}

/** Square's search lags, so the idempotency key prevents a duplicate customer meanwhile. */
async function customerFor(square: SquareClient, accountId: string): Promise<string> {
  const referenceId = `hotpass-${accountId}`;
  const query = { filter: { referenceId: { exact: referenceId } } };
  const { customers } = await demand('find a customer', square.customers.search({ query }));
  const earlier = customers?.[0]?.id;
  if (earlier) return earlier;

  const { customer } = await demand(
    'add a customer',
    square.customers.create({
      idempotencyKey: idempotencyKey('customer', accountId),
      referenceId,
      // Square requires a name, an e-mail address or a phone number.
      givenName: 'Hotpass guest',
    }),
  );
  return present(customer?.id, 'customer');
}
