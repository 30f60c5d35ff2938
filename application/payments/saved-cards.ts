import { createHash } from 'node:crypto';
import { DECLINED, isSameMerchant } from '../../domain/payments/payments.js';
import { MAX_SAVED_CARDS } from '../../domain/payments/saved-cards.js';
import { refuse } from '../../domain/refusal.js';
import { providerOf } from '../../providers/payments/providers.js';
import { phrase } from '../../domain/language/phrase.js';
import { accountHolderAtLocation } from '../access.js';
import { useCase } from '../use-case.js';
import { forgetCards } from './forget-cards.js';
import { guestAt } from '../network.js';
import { merchantOf } from '../../domain/payments/accounts.js';

const access = accountHolderAtLocation;

export const listCards = useCase(access, async ({ account, location }, { store }) =>
  (await store.savedCards.ofAccount(account.id)).filter((card) =>
    isSameMerchant(card, merchantOf(location)),
  ),
);

export const saveCard = useCase(
  access,
  async ({ account, location, ip }, { store, providers, limits }, token: string) => {
    const merchant = merchantOf(location);
    const id = createHash('sha256')
      .update(JSON.stringify([account.id, merchant.account ?? merchant.provider, token]))
      .digest('hex')
      .slice(0, 24);
    const cards = await store.savedCards.ofAccount(account.id);
    const same = cards.find((card) => card.id === id);
    if (same) return same;
    if (cards.length >= MAX_SAVED_CARDS)
      return refuse(
        'conflict',
        phrase('An account keeps at most {max} cards. Remove one first.', { max: MAX_SAVED_CARDS }),
      );
    // Saving a card reveals whether it is valid, so it shares checkout's rate limit.
    const limited = await limits.checkouts.take(guestAt(location, ip));
    if (limited) return limited;

    const customer = cards.find((card) => isSameMerchant(card, merchant))?.customer;
    const card = await providerOf(providers, merchant).saveCard(account.id, {
      token,
      customer,
    });
    if (!card) return { refusal: { ...DECLINED.refusal, field: 'token' } };
    return store.savedCards.add({
      ...card,
      id,
      accountId: account.id,
      ...merchant,
      savedAt: Date.now(),
    });
  },
);

export const forgetCard = useCase(access, async ({ account }, context, id: string) => {
  const card = await context.store.savedCards.get(id);
  if (card?.accountId === account.id) await forgetCards(context, [card]);
  return null;
});
