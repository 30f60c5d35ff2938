import type { Location } from '../../locations/location.js';
import { sum } from '../../money.js';
import { VALUE_CLEARING } from '../../value-accounts/entries.js';
import { cashAccount, type EntryKind, type Posting } from '../journal/entry.js';
import type { Shift } from './shift.js';

type Sum = Posting & { kind: EntryKind };

export interface ShiftFigures {
  /** What entered the drawer, or below 0 left it. With the float, these come to `expected`. */
  cash: Record<'taken' | 'returned' | 'refunded' | 'paidIn' | 'paidOut' | 'dropped', number>;
  expected: number;
  /** The whole location's, while the shift was open: only cash belongs to one drawer. */
  location: Record<
    | 'sales'
    | 'discounts'
    | 'comps'
    | 'tax'
    | 'tips'
    | 'refunds'
    | 'cards'
    | 'loads'
    | 'valueAccounts',
    number
  > & {
    external: { name: string; amount: number }[];
  };
}

/** From the journal's sums: `own` of the shift, and `everywhere` of the location's orders meanwhile. */
export function figuresOf(
  { drawer, float }: Shift,
  own: Sum[],
  everywhere: Sum[],
  { tenders }: Location,
): ShiftFigures {
  const cashBy = (kind: EntryKind): number =>
    sum(
      own
        .filter((each) => each.kind === kind && each.account === cashAccount(drawer))
        .map(({ amount }) => amount),
    );
  const debitOn = (...names: string[]): number =>
    sum(
      everywhere.map(({ account, amount }) =>
        names.some((name) => `${account}:`.startsWith(`${name}:`)) ? amount : 0,
      ),
    );
  const creditOn = (...names: string[]): number => 0 - debitOn(...names);
  const cash = {
    taken: cashBy('payment'),
    returned: cashBy('payment_returned'),
    refunded: cashBy('refund'),
    paidIn: cashBy('paid_in'),
    paidOut: cashBy('paid_out'),
    dropped: cashBy('drop'),
  };
  const clearedBy = (...kinds: EntryKind[]): number =>
    sum(
      everywhere.map(({ kind, account, amount }) =>
        account === VALUE_CLEARING && kinds.includes(kind) ? amount : 0,
      ),
    );
  const externalIds = new Set(
    everywhere.flatMap(({ account }) => /^external:(.*)/.exec(account)?.[1] ?? []),
  );
  return {
    cash,
    expected: float + sum(Object.values(cash)),
    location: {
      sales: creditOn('sales', 'fees'),
      discounts: debitOn('discounts'),
      comps: debitOn('comps'),
      tax: creditOn('tax'),
      tips: creditOn('tips'),
      refunds: debitOn('refunds'),
      cards: debitOn('provider'),
      loads: 0 - clearedBy('load'),
      valueAccounts: debitOn(VALUE_CLEARING) - clearedBy('load'),
      external: [...externalIds].map((id) => ({
        name: tenders?.find((tender) => tender.id === id)?.name ?? id,
        amount: debitOn(`external:${id}`),
      })),
    },
  };
}
