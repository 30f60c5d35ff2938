import { phrase } from '../../domain/language/phrase.js';
import { quote, type Problem } from '../table/problem.js';
import { fold, type Row } from '../table/sheet.js';
import type { HistoryColumn, HistoryTable } from './columns.js';
import { readYesOrNo } from '../menu/words.js';

const VOID_STATUS = /^(?:cancel|void|reject|fail|declin|anulad|annul|storn)/;
const REFUND = /^(?:refund|return|reembols|devoluc|rembours|(?:ruck)?erstatt|rimbors)/;
// Square marks a void only in the item's name.
const VOIDED_NAME = /[([](?:voided|void|anulad[oa]|annule|storniert)[)\]]$/;
const NEGATIVE = /^\D{0,3}[-−(]\D{0,3}[\d.,]*[1-9]/;
const NOT_MARKED = /^(?:|no?|false|0|-|n\/a|nao|non|nein|falso|faux|falsch|\D?0[.,]0+)$/;

/** Why a row of a till's export is no sale, if it is none. */
export function whyNoSale(table: HistoryTable, row: Row): Problem | undefined {
  const says = (column: HistoryColumn, words: RegExp): boolean =>
    table.has(column) && words.test(fold(table.text(row, column)));
  const isYes = (column: HistoryColumn): boolean =>
    table.has(column) && readYesOrNo(table.text(row, column)) === true;
  if (
    says('status', VOID_STATUS) ||
    says('kind', VOID_STATUS) ||
    (table.has('voided') && !says('voided', NOT_MARKED))
  )
    return { reason: phrase('it was cancelled') };
  if (says('name', VOIDED_NAME)) return { reason: phrase('it was voided') };
  if (says('kind', REFUND) || isYes('refunded') || says('total', NEGATIVE))
    return { reason: phrase('it is a refund or a discount, and is not taken off the sales') };
  if (says('quantity', /^[-−]\d/))
    return {
      reason: phrase(
        'the quantity {quantity} makes it a refund, which is not taken off the sales',
        {
          quantity: quote(table.text(row, 'quantity')),
        },
      ),
    };
  return isYes('deferred')
    ? { reason: phrase('it is a gift card or a deposit, not a sale') }
    : undefined;
}
