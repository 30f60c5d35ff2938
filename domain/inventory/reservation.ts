import { shortOf, type Available, type Portion } from './recipe.js';
import { consume, release, reserve, type Movement } from './stock.js';

/** What one order holds. It outlives the hold, so that a repeated or late call changes nothing. */
export interface Reservation {
  status: 'held' | 'short' | 'expired' | 'consumed' | 'released';
  held: Portion[];
  /** The ingredients that were lacking. */
  short: string[];
}

export type StockRequest =
  | { action: 'reserve'; needs: Portion[]; isLate: boolean }
  | { action: 'consume' }
  | { action: 'release'; cooked: Portion[] };

export interface StockDecision {
  reservation: Reservation;
  movements: Movement[];
}

export function decideStock(
  known: Reservation | undefined,
  request: StockRequest,
  available: Available,
): StockDecision {
  if (request.action === 'reserve') {
    if (known) return { reservation: known, movements: [] };
    if (request.isLate) return holdingNothing('expired');
    const short = shortOf(request.needs, available);
    if (short.length > 0) return holdingNothing('short', short);
    return {
      reservation: { status: 'held', held: request.needs, short },
      movements: reserve(request.needs),
    };
  }

  // A reserve that timed out may still arrive after this; the marker makes it a no-op.
  if (!known) return holdingNothing('released');
  if (known.status !== 'held') return { reservation: known, movements: [] };
  return request.action === 'consume'
    ? { reservation: { ...known, status: 'consumed' }, movements: consume(known.held) }
    : {
        reservation: { ...known, status: 'released' },
        movements: release(known.held, request.cooked),
      };
}

function holdingNothing(status: Reservation['status'], short: string[] = []): StockDecision {
  return { reservation: { status, held: [], short }, movements: [] };
}
