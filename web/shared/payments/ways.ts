import type { PublicLocation } from '../../../api/pages/page-data.js';
import type { CardFields } from '../../../application/payments/card-fields.js';
import type { SavedCardView } from '../../../api/routes/payments/saved-cards.js';
import type { Payment } from '../../../domain/orders/checkout/tenders.js';
import { nameOfAccount } from '../../../domain/value-accounts/account.js';
import type { FundsView } from '../../../schemas/value-accounts.js';
import { money } from '../format/money.js';
import { t } from '../words/translate.js';

const TEST_CARDS = {
  sandbox_ok: t('Test card'),
  sandbox_declined: t('Test card that is declined'),
  sandbox_3ds: t('Test card that asks the bank'),
};

/** One choice under "Pay with". A test card's value is its token. */
export type Way = { value: string; label: string } & (
  { kind: 'cash' | 'typed' | 'test' | 'badge' | 'code' } | { kind: 'saved'; card: SavedCardView }
);

export function waysToPay(
  fields: CardFields | null,
  { saved = [], cashLabel }: { saved?: SavedCardView[]; cashLabel?: string } = {},
): Way[] {
  const cash: Way[] = cashLabel ? [{ kind: 'cash', value: 'cash', label: cashLabel }] : [];
  if (!fields) return cash;
  const label = saved.length > 0 ? t('Another card') : t('Card');
  const fresh: Way[] =
    fields.provider === 'sandbox'
      ? Object.entries(TEST_CARDS).map(([value, name]) => ({
          kind: 'test',
          value,
          label: name,
        }))
      : [{ kind: 'typed', value: 'card', label }];
  return [...saved.map(savedWay), ...fresh, ...cash];
}

export function savedWay(card: SavedCardView): Way {
  const expiry = `${String(card.expiryMonth).padStart(2, '0')}/${String(card.expiryYear).slice(-2)}`;
  return {
    kind: 'saved',
    // Not translated: an identifier.
    value: `saved ${card.id}`,
    label: `${nameOf(card)} · ${expiry}`,
    card,
  };
}

export function nameOf({ brand, last4 }: Pick<SavedCardView, 'brand' | 'last4'>): string {
  const name = brand
    .toLowerCase()
    .replaceAll('_', ' ')
    .replace(/\b\w/g, (letter) => letter.toUpperCase());
  return `${name} •••• ${last4}`;
}

/** A badge's value is its id. */
export function waysOnAccount(
  { valueAccounts }: PublicLocation,
  badges: FundsView[],
): { own: Way[]; typed: Way[] } {
  const own = badges
    .filter(({ isBlocked }) => !isBlocked)
    .map((badge): Way => ({
      kind: 'badge',
      value: badge.id,
      label: `${nameOfAccount(badge, t)} · ${money(badge.available, badge.currency)}`,
    }));
  return {
    own,
    typed: valueAccounts?.areTaken ? [{ kind: 'code', value: 'code', label: t('Gift card') }] : [],
  };
}

/** `token` is what the way's `CardEntry` gave. */
export function paymentBy(way: Way | undefined, token: string, amount?: number): Payment {
  return way?.kind === 'badge' || way?.kind === 'code'
    ? { method: 'value_account', code: token, amount }
    : { method: 'card', token, amount };
}
