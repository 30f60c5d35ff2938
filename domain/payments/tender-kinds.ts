export const TENDER_METHODS = ['card', 'cash', 'external', 'reader', 'value_account'] as const;
export type TenderMethod = (typeof TENDER_METHODS)[number];

/** All that an order needs to know of a way to pay. `activities/payments/` moves each kind's money. */
interface TenderKind {
  /**
   * It is held for a fixed amount, captured once the food is ready, and released on a cancellation.
   * Any other kind makes up whatever the held ones leave, and changes hands at the counter.
   */
  isHeld: boolean;
  /** A payment provider moves its money, and keeps a list that the closing check reads. */
  hasProvider: boolean;
}

const KINDS: Record<TenderMethod, TenderKind> = {
  card: { isHeld: true, hasProvider: true },
  /** A card that the guest presents at a card reader. */
  reader: { isHeld: true, hasProvider: true },
  cash: { isHeld: false, hasProvider: false },
  /** Staff take it outside Hotpass: at a bank's own terminal, as a voucher, or from a marketplace. */
  external: { isHeld: true, hasProvider: false },
  /** A gift card, a badge or a house account. */
  value_account: { isHeld: true, hasProvider: false },
};

export function isHeldKind({ method }: { method: TenderMethod }): boolean {
  return KINDS[method].isHeld;
}

export function isCashKind(tender: { method: TenderMethod }): boolean {
  return !isHeldKind(tender);
}

export function hasProvider({ method }: { method: TenderMethod }): boolean {
  return KINDS[method].hasProvider;
}
