import { SYSTEM } from '../../domain/staff/access.js';
import {
  decideStock,
  type Reservation,
  type StockRequest,
} from '../../domain/stock/reservation.js';
import { correlationId } from '../../platform/correlation.js';
import { Batcher } from '../mongo/batcher.js';
import type { Collection } from '../mongo/collection.js';
import type { Database } from '../mongo/database.js';
import type { StockLedger } from './ledger.js';
import { toStore } from '../../domain/language/stored.js';
import type { Hold } from '../../domain/payments/payments.js';
import type { Payments } from '../payments/payments.js';

interface Job {
  orderId: string;
  request: StockRequest;
  correlationId: string;
  card?: Hold;
}

export interface Reserved {
  reservation: Reservation;
  /** This very call stored the card's intent, so no earlier one can have asked its provider. */
  isCardNew: boolean;
}

interface Entry {
  orderId: string;
  reservation: Reservation;
}

const COOKED = toStore('Cooked for an order that was cancelled');

/** Batches a location's orders in one transaction, or they would conflict on shared stock. */
export class Reservations {
  private readonly entries: Collection<Entry>;
  private readonly batcher = new Batcher((locationId, jobs: Job[]) => this.run(locationId, jobs));

  constructor(
    private readonly db: Database,
    private readonly ledger: StockLedger,
    private readonly payments: Payments,
  ) {
    this.entries = db.collection('reservations');
  }

  /** Safe to repeat, in any order. Gives the reservation as it then stands. */
  async apply(locationId: string, orderId: string, request: StockRequest): Promise<Reservation> {
    return (await this.applyWithCard(locationId, orderId, request)).reservation;
  }

  /** As `apply`. If the stock is then held, the same transaction notes that `card` is about to be authorised. */
  applyWithCard(
    locationId: string,
    orderId: string,
    request: StockRequest,
    card?: Hold,
  ): Promise<Reserved> {
    return this.batcher.add(locationId, { orderId, request, card, correlationId: correlationId() });
  }

  private run(locationId: string, jobs: Job[]): Promise<Reserved[]> {
    return this.db.transaction(async (session) => {
      const entries = await this.entries.getMany(
        jobs.map((job) => job.orderId),
        session,
      );
      const known = new Map(entries.map((entry) => [entry.orderId, entry.reservation]));
      const portions = [
        ...entries.flatMap((entry) => entry.reservation.held),
        ...jobs.flatMap(({ request }) => ('needs' in request ? request.needs : [])),
      ];
      const update = await this.ledger.open(
        locationId,
        portions.map((portion) => portion.ingredient),
        session,
      );

      const results = jobs.map(({ request, card, ...origin }) => {
        const { reservation, movements } = decideStock(
          known.get(origin.orderId),
          request,
          update.available(),
        );
        const isWaste = movements.some(({ kind }) => kind === 'waste');
        update.post(movements, { by: SYSTEM, ...origin, ...(isWaste && { reason: COOKED }) });
        known.set(origin.orderId, reservation);
        return { reservation, card: reservation.status === 'held' ? card : undefined };
      });

      await this.entries.setMany(
        [...known].map(([orderId, reservation]) => [orderId, { orderId, reservation }]),
        session,
      );
      await this.ledger.save(update, session);
      const cards = results.flatMap(({ card }) => card ?? []);
      const begun = new Set(await this.payments.beginEach(cards, session));
      // Of two attempts in one batch, only the first counts as new.
      return results.map(({ reservation, card }) => ({
        reservation,
        isCardNew: card !== undefined && begun.delete(card.key),
      }));
    });
  }
}
