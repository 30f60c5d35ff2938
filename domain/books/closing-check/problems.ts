export const PROBLEM_KINDS = [
  'order_totals',
  'order_unsettled',
  'payment_mismatch',
  'payment_still_held',
  'payment_without_order',
  'ticket_mismatch',
  'stock_mismatch',
  'stock_balance',
  'journal_mismatch',
  'cash_not_returned',
  'cash_over_or_short',
  'cash_outside_shift',
  'shift_not_counted',
  'check_left_open',
  'value_mismatch',
] as const;

/** One place where two independent records disagree. */
export interface Problem {
  kind: (typeof PROBLEM_KINDS)[number];
  detail: string;
  orderId?: string;
  ingredient?: string;
}

export interface Reconciliation {
  day: string;
  balanced: boolean;
  orders: number;
  currency: string;
  /** Cash taken from guests on the day, less what they were handed back. It leaves out the float. */
  cashExpected: number;
  problems: Problem[];
}
