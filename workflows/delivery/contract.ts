import { defineSignal, defineUpdate } from '@temporalio/workflow';
import type { Actor } from '../../domain/staff/access.js';
import type { CourierSignal } from '../../domain/delivery/decide.js';
import type { Delivery, Food } from '../../domain/delivery/delivery.js';
import type { DeliveryChoice } from '../../domain/delivery/delivery.js';
import type { OrderStatus } from '../../domain/orders/order.js';
import type { Refused } from '../../domain/refusal.js';

export interface DeliveryJob {
  order: { orderId: string; locationId: string };
  delivery: Delivery;
  food: Food;
}

export interface DeliveryOutcome {
  delivery: Delivery;
  /** True if the courier service's booking could not be cancelled, so a courier may come. */
  isCourierComing: boolean;
}

/**
 * Sent to the delivery workflow. One signal name per action, so that its history in the Temporal
 * Web UI shows what the courier did.
 */
export const COURIER_SIGNALS = {
  claim: defineSignal<[CourierSignal]>('courierClaimed'),
  release: defineSignal<[CourierSignal]>('courierReleased'),
  pick_up: defineSignal<[CourierSignal]>('pickedUp'),
  deliver: defineSignal<[CourierSignal]>('delivered'),
  report: defineSignal<[CourierSignal]>('problemReported'),
} satisfies Record<CourierSignal['action'], unknown>;
/**
 * Sent to the delivery workflow on a courier service's webhook. It carries no status: the workflow
 * asks the service for that.
 */
export const serviceNews = defineSignal('serviceNews');
/** The order workflow sends this to its delivery workflow when the food's progress changes. */
export const foodNews = defineSignal<[Food]>('foodNews');

/** The delivery workflow sends this to its order workflow with each new delivery state. */
export const deliveryNews = defineSignal<[Delivery]>('deliveryNews');
export const resolveDelivery = defineUpdate<
  OrderStatus | Refused,
  [{ choice: DeliveryChoice; by: Actor }]
>('resolveDelivery');

export function deliveryIdOf(orderId: string): string {
  return `delivery-${orderId}`;
}
