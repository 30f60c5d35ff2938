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
  /** A service's courier could not be called off. */
  isCourierComing: boolean;
}

/** To a delivery: a name for each action, so that its timeline in the Web UI says what the courier did. */
export const COURIER_SIGNALS = {
  claim: defineSignal<[CourierSignal]>('courierClaimed'),
  release: defineSignal<[CourierSignal]>('courierReleased'),
  pick_up: defineSignal<[CourierSignal]>('pickedUp'),
  deliver: defineSignal<[CourierSignal]>('delivered'),
  report: defineSignal<[CourierSignal]>('problemReported'),
} satisfies Record<CourierSignal['action'], unknown>;
/** To a delivery, from a service's webhook. It says only that there is something to look at. */
export const serviceNews = defineSignal('serviceNews');
/** To a delivery, from its order. */
export const foodNews = defineSignal<[Food]>('foodNews');

/** To an order, from its delivery. */
export const deliveryNews = defineSignal<[Delivery]>('deliveryNews');
export const resolveDelivery = defineUpdate<
  OrderStatus | Refused,
  [{ choice: DeliveryChoice; by: Actor }]
>('resolveDelivery');

export function deliveryIdOf(orderId: string): string {
  return `delivery-${orderId}`;
}
