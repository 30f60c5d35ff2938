import type { Location } from '../../domain/locations/location.js';
import { sum } from '../../domain/money.js';
import type { DraftOrder } from '../../domain/orders/checkout/draft-order.js';
import type { Payment } from '../../domain/orders/checkout/tenders.js';
import { isRefused, refuse, type Refused } from '../../domain/refusal.js';
import { accountIdOf, may, type Principal } from '../../domain/staff/access.js';
import {
  refuseUnlessCovered,
  type AccountRef,
  type ValueAccount,
} from '../../domain/value-accounts/account.js';
import type { StoredAccount } from '../../store/value-accounts/value-accounts.js';
import type { Context } from '../context.js';
import { cardFieldsAt, isTestMode } from '../payments/card-fields.js';

export interface Payer {
  location: Location;
  principal: Principal | null;
}

/**
 * The account that a code opens for this caller. A code that Hotpass made works for anyone who has it.
 * A badge's own number can be guessed, so it works only for staff, at a kiosk, or for its signed-in holder.
 */
export async function accountWithCode(
  { store, limits }: Context,
  { location, principal }: Payer,
  code: string,
  ifUnknown: 'not_found' | 'payment_declined',
): Promise<StoredAccount | Refused> {
  const kiosk = principal?.role === 'kiosk' ? `${location.id} ${principal.id}` : null;
  const limited = kiosk === null ? null : await limits.badgeGuesses.check(kiosk);
  if (limited) return limited;

  const holderId = accountIdOf(principal);
  const account =
    (await store.valueAccounts.withCode(location.organisation, code)) ??
    (holderId === undefined
      ? null
      : (await store.valueAccounts.heldBy(holderId, location)).find(({ id }) => id === code));
  const isOnSite = principal !== null && may(principal, 'place_orders', location.id);
  const isOpen = account && (!account.hasOwnCode || isOnSite || account.holderId === holderId);
  if (isOpen && account.currency === location.currency) return account;
  if (kiosk !== null) await limits.badgeGuesses.take(kiosk);
  // A scanner cannot tell a badge from a barcode, so this must make sense for both.
  return refuse(
    ifUnknown,
    'That code is not known here. A badge or card may have been replaced.',
    'code',
  );
}

export interface WithAccounts<Asked> {
  payments: Asked[];
  accounts: ValueAccount[];
}

/** Puts its account in the place of each payment's code. Any other payment passes as it is. */
export async function withAccounts<Asked extends Payment>(
  context: Context,
  payer: Payer,
  asked: Asked[],
): Promise<WithAccounts<Asked> | Refused> {
  const found: WithAccounts<Asked> = { payments: [], accounts: [] };
  for (const payment of asked) {
    if (payment.method !== 'value_account') {
      found.payments.push(payment);
      continue;
    }
    const account = await accountWithCode(context, payer, payment.code, 'payment_declined');
    if (isRefused(account)) return account;
    if (
      account.hasTestMoney &&
      account.balance > 0 &&
      !isTestMode(await cardFieldsAt(context, payer.location))
    )
      return refuse(
        'payment_declined',
        'This badge or card was loaded with a test card. Refund that load first.',
        'code',
      );
    found.payments.push({ ...payment, code: '', valueAccount: refTo(account) });
    found.accounts.push(account);
  }
  return found;
}

/** Spares the day an order that would only be rejected. The hold itself has the last word. */
export function refuseUnlessFunded(
  { tenders, day }: DraftOrder,
  accounts: ValueAccount[],
): Refused | null {
  const askedOf = ({ id }: ValueAccount): number =>
    sum(tenders.map(({ valueAccount, amount }) => (valueAccount?.id === id ? amount : 0)));
  return (
    accounts
      .map((account) => refuseUnlessCovered(account, askedOf(account), day))
      .find(isRefused) ?? null
  );
}

export function refTo({ id, kind, codeEnd }: ValueAccount): AccountRef {
  return { id, kind, codeEnd };
}
