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

interface Job {
  orderId: string;
  request: StockRequest;
  correlationId: string;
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
  ) {
    this.entries = db.collection('reservations');
  }

  /** Safe to repeat, in any order. Gives the reservation as it then stands. */
  apply(locationId: string, orderId: string, request: StockRequest): Promise<Reservation> {
    return this.batcher.add(locationId, { orderId, request, correlationId: correlationId() });
  }

  private run(locationId: string, jobs: Job[]): Promise<Reservation[]> {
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

      const results = jobs.map(({ request, ...origin }) => {
        const { reservation, movements } = decideStock(
          known.get(origin.orderId),
          request,
          update.available(),
        );
        const isWaste = movements.some(({ kind }) => kind === 'waste');
        update.post(movements, { by: SYSTEM, ...origin, ...(isWaste && { reason: COOKED }) });
        known.set(origin.orderId, reservation);
        return reservation;
      });

      await this.entries.setMany(
        [...known].map(([orderId, reservation]) => [orderId, { orderId, reservation }]),
        session,
      );
      await this.ledger.save(update, session);
      return results;
    });
  }
}
