import { paperFor } from '../domain/kitchen/paper.js';
import type { Slip } from '../domain/kitchen/slips.js';
import { printAtStation } from '../providers/printers/station-printer.js';
import type { Dependencies, OrderRef } from './dependencies.js';

export interface PrintingActivities {
  /** Whether the station has it on paper. A slip that is no longer true is not printed. */
  printSlip: (order: OrderRef, slip: Slip) => Promise<boolean>;
}

export function printingActivities({ store, printers }: Dependencies): PrintingActivities {
  const { printJobs } = store;
  return {
    async printSlip(ref, slip) {
      const id = `${ref.orderId}-${slip.id}`;
      let state = await printJobs.stateOf(id);
      if (state === 'printed') return true;
      const [order, location] = await Promise.all([
        store.orders.existing(ref.orderId),
        store.locations.ofOrder(ref),
      ]);
      const ticket = order.tickets.find((each) => each.id === slip.ticketId);
      const isNews =
        slip.kind === 'new'
          ? ticket?.status !== 'cancelled' && ticket?.status !== 'ready'
          : (await printJobs.stateOf(`${ref.orderId}-${slip.ticketId}-new`)) !== null;
      if (!isNews) return false;

      const isPrinted = await printAtStation(printers, location, ticket?.station, {
        paper: () => paperFor(order, slip, location, state === 'sent'),
        // From here on it may be on paper whatever else happens, so any further copy is a reprint.
        beforeSending: () => printJobs.set(id, (state = 'sent')),
      });
      if (isPrinted) await printJobs.set(id, 'printed');
      return isPrinted;
    },
  };
}
