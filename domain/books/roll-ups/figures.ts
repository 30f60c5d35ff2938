import { salesIn } from './period.js';
import { spreadOf, type Spread } from './spread.js';
import type { Tally } from './tally.js';

export interface Figures {
  orders: number;
  items: number;
  /** With tax and fees, without tips, and before refunds. */
  sales: number;
  /** Without tax or tips, less what refunds gave back of it. */
  netSales: number;
  tips: number;
  tipsRefunded: number;
  tax: number;
  taxRefunded: number;
  /** The part of `sales` that came from a file with no tax in it. It counts whole in `netSales`. */
  salesWithUnknownTax: number;
  discounts: number;
  comps: number;
  voids: number;
  fees: number;
  refunds: number;
  cancelled: number;
}

export interface Headline extends Figures {
  meanOrder: number | null;
  medianOrder: number | null;
  /** From reaching the kitchen to the hand-over. */
  completionSeconds: Spread | null;
}

export function figuresOf(tally: Tally): Figures {
  const [tax, refunds] = [tally.total('tax'), tally.total('refunds')];
  const [taxRefunded, tipsRefunded] = [tally.extra('taxRefunded'), tally.extra('tipsRefunded')];
  return {
    ...salesIn(tally),
    netSales: tally.total('sales') - tax - (refunds - taxRefunded - tipsRefunded),
    tips: tally.total('tips'),
    tipsRefunded,
    tax,
    taxRefunded,
    salesWithUnknownTax: tally.extra('salesWithUnknownTax'),
    discounts: tally.total('discounts') - tally.extra('comps'),
    comps: tally.extra('comps'),
    voids: tally.extra('voids'),
    fees: tally.total('fees'),
    refunds,
    cancelled: tally.total('cancelled'),
  };
}

export function headlineOf(tally: Tally): Headline {
  const amounts = spreadOf(tally.entries('amounts'));
  return {
    ...figuresOf(tally),
    meanOrder: amounts?.mean ?? null,
    medianOrder: amounts?.median ?? null,
    completionSeconds: spreadOf(tally.entries('seconds')),
  };
}

/** Whether all of the sales came from files with no tax in them, so that a tax of 0 would mislead. */
export function isTaxUnknown({ sales, salesWithUnknownTax, taxRefunded }: Figures): boolean {
  return sales > 0 && salesWithUnknownTax === sales && taxRefunded === 0;
}
