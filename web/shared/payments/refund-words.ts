import type { RefundView } from '../../../api/routes/payments/refunds.js';
import { coinsOf } from '../../../domain/payments/cash-rounding.js';
import { money } from '../format/money.js';
import { t } from '../words/translate.js';

/** Says where each part goes, and so what whoever refunds it has to do. */
export function partsInWords({ parts }: RefundView, currency: string): string {
  return parts
    .map((part) => {
      const amount = money(coinsOf(part), currency);
      if (part.status === 'failed') return t('{amount} was refused by the provider', { amount });
      if (part.method === 'value_account')
        return t('{amount} to the badge or gift card', { amount });
      if (part.method === 'cash') return t('hand over {amount}', { amount });
      return t(
        part.method !== 'external' ? '{amount} to the card' : 'give {amount} back outside Hotpass',
        { amount },
      );
    })
    .join('; ');
}
