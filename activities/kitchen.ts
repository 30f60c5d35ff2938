import { planTickets, type TicketPlan } from '../domain/kitchen.js';
import type { Dependencies, OrderRef } from './dependencies.js';

export interface KitchenActivities {
  routeToKitchen: (
    order: OrderRef,
    lines: { id: string; stations: string[] }[],
  ) => Promise<TicketPlan[]>;
  serveTickets: (order: OrderRef) => Promise<void>;
  withdrawTickets: (order: OrderRef) => Promise<void>;
}

export function kitchenActivities({ store }: Dependencies): KitchenActivities {
  return {
    async routeToKitchen(order, lines) {
      const { stations } = await store.locations.ofOrder(order);
      return store.kitchen.route(order.orderId, planTickets(lines, stations));
    },
    serveTickets: ({ orderId }) => store.kitchen.close(orderId, 'served'),
    withdrawTickets: ({ orderId }) => store.kitchen.close(orderId, 'withdrawn'),
  };
}
