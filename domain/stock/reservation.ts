import { consume, release, reserve, type Movement } from './movements.js';
import { needsOf, shortOf, type Available, type Portion } from './recipe.js';

/** One order's reserved stock. Kept after release, so that a repeated or late call is a no-op. */
export interface Reservation {
  status: 'held' | 'short' | 'expired' | 'consumed' | 'released';
  held: Portion[];
  /** The ingredients that were lacking. */
  short: string[];
  /** The last adjustment that was dealt with. */
  step?: number;
}

export type StockRequest =
  | { action: 'reserve'; needs: Portion[]; isLate: boolean }
  /** For an order that is paid already. What is lacking becomes a shortage. */
  | { action: 'claim'; needs: Portion[] }
  | { action: 'adjust'; needs: Portion[]; step: number }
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
  if (request.action === 'reserve' || request.action === 'claim') {
    if (known) return { reservation: known, movements: [] };
    if (request.action === 'reserve' && request.isLate) return holdingNothing('expired');
    const short = request.action === 'reserve' ? shortOf(request.needs, available) : [];
    if (short.length > 0) return holdingNothing('short', short);
    return {
      reservation: { status: 'held', held: request.needs, short },
      movements: reserve(request.needs),
    };
  }

  // A reserve that timed out may still arrive after this; the marker makes it a no-op.
  if (!known) return holdingNothing('released');
  if (known.status !== 'held') return { reservation: known, movements: [] };
  if (request.action === 'adjust') return adjust(known, request, available);
  return request.action === 'consume'
    ? { reservation: { ...known, status: 'consumed' }, movements: consume(known.held) }
    : {
        reservation: { ...known, status: 'released' },
        movements: release(known.held, request.cooked),
      };
}

/** Holds exactly `needs` from now on, or keeps the old hold if stock cannot cover the increase. */
function adjust(
  known: Reservation,
  { needs, step }: { needs: Portion[]; step: number },
  available: Available,
): StockDecision {
  if (step <= (known.step ?? 0)) return { reservation: known, movements: [] };
  const beyond = (these: Portion[], those: Portion[]): Portion[] =>
    needsOf([
      { recipe: these, quantity: 1 },
      { recipe: those, quantity: -1 },
    ]);
  const more = beyond(needs, known.held);
  const short = shortOf(more, available);
  if (short.length > 0) return { reservation: { ...known, short, step }, movements: [] };
  return {
    reservation: { ...known, held: needs, short, step },
    movements: [...reserve(more), ...release(beyond(known.held, needs), [])],
  };
}

function holdingNothing(status: Reservation['status'], short: string[] = []): StockDecision {
  return { reservation: { status, held: [], short }, movements: [] };
}
