import { paperFor } from '../../domain/kitchen/paper.js';
import { isWorthPrinting, type Slip } from '../../domain/kitchen/slips.js';
import type { Order } from '../../domain/orders/order.js';
import { Printing } from '../../providers/kitchen/printing.js';
import type { Dependencies, OrderRef } from '../dependencies.js';

export interface PrintingActivities {
  /** Returns whether the slip has been printed. A slip that is out of date is skipped. */
  printSlip: (order: OrderRef, slip: Slip) => Promise<boolean>;
}

export function printingActivities({ store, printers }: Dependencies): PrintingActivities {
  const { printJobs } = store;
  const printing = new Printing({ printers, store });

  async function orderIfWorthPrinting(orderId: string, slip: Slip): Promise<Order | null> {
    const [order, first] = await Promise.all([
      store.orders.existing(orderId),
      printJobs.get(`${orderId}-${slip.ticketId}-new`),
    ]);
    return isWorthPrinting(order, slip, first?.revision ?? null) ? order : null;
  }

  return {
    async printSlip(ref, slip) {
      const id = `${ref.orderId}-${slip.id}`;
      if ((await printJobs.get(id))?.isPrinted) return true;
      const known = await orderIfWorthPrinting(ref.orderId, slip);
      if (!known) return false;
      const location = await store.locations.ofOrder(ref);
      const station = known.tickets.find((ticket) => ticket.id === slip.ticketId)?.station;

      const isPrinted = await printing.atStation(location, station, async () => {
        // Check again now that the printer is free: an earlier attempt that timed out while queued
        // for the printer may have printed since.
        const order = await orderIfWorthPrinting(ref.orderId, slip);
        if (!order) return null;
        const [paper, reprint] = [
          paperFor(order, slip, location, false),
          paperFor(order, slip, location, true),
        ];
        return { id, revision: order.revision, paper, reprint };
      });
      return isPrinted || (await printJobs.get(id))?.isPrinted === true;
    },
  };
}
