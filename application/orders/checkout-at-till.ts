import type { Location } from '../../domain/locations/location.js';
import { bringsCash, type Payment } from '../../domain/orders/checkout/tenders.js';
import { isRefused, refuse, type Refused } from '../../domain/refusal.js';
import { audienceOf, type Actor, type Principal } from '../../domain/staff/access.js';
import type { ValueAccount } from '../../domain/value-accounts/account.js';
import type { CheckoutBody } from '../../schemas/order.js';
import { drawerFor } from '../books/drawers.js';
import type { Context } from '../context.js';
import { authorise } from '../staff/pins.js';
import { merchantOf } from '../../domain/payments/accounts.js';
import { withReader } from '../payments/readers.js';
import { withAccounts } from '../value-accounts/find-account.js';

export interface AtTill {
  /** With the approver of an override. */
  by: Actor;
  /** Cash that comes with the order names its drawer, and a reader its device. */
  payments: Payment[];
  /** The value accounts that pay. */
  accounts: ValueAccount[];
}

interface Request {
  location: Location;
  principal: Principal | null;
  by: Actor;
  approvalPin?: string;
  /** Keeps a card reader from asking for one. */
  asksForNoTip?: boolean;
  body: Pick<CheckoutBody, 'payments' | 'tip' | 'override' | 'group'>;
}

/** Checks what only staff's checkouts have. A guest's costs nothing here, and a refusal uses up no key. */
export async function prepareAtTill(context: Context, request: Request): Promise<AtTill | Refused> {
  const { location, principal, body } = request;
  if (body.override && audienceOf(request.by) === 'guest')
    return refuse('forbidden', 'Only staff can override.', 'override');
  if (body.group !== undefined && audienceOf(request.by) === 'guest')
    return refuse('forbidden', "Only staff can give a group's prices.", 'group');
  const by = await authorise(context, request, location, body.override ? 'override' : null);
  if (isRefused(by)) return by;

  const payer = {
    locationId: location.id,
    merchant: merchantOf(location),
    principal,
    hasTip: request.asksForNoTip ?? Boolean(body.tip),
  };
  const found = await withAccounts(context, request, body.payments);
  if (isRefused(found)) return found;
  const { accounts } = found;
  const payments: Payment[] = [];
  for (const asked of found.payments) {
    const payment = await withReader(context, asked, payer);
    if (isRefused(payment)) return payment;
    payments.push(payment);
  }

  const cash = payments.find((payment) => bringsCash(payment, by));
  if (cash?.method !== 'cash') return { by, payments, accounts };
  const drawer = await drawerFor(
    context.store,
    principal,
    { locationId: location.id },
    cash.drawer,
  );
  if (isRefused(drawer)) return drawer;
  return {
    by,
    accounts,
    payments: payments.map((each) => (each === cash && drawer ? { ...cash, drawer } : each)),
  };
}
