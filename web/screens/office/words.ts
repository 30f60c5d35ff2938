import type { Actor, StaffRole } from '../../../domain/staff/access.js';
import type { OrderStatus } from '../../../domain/orders/order.js';

export const STATUSES: Record<OrderStatus, string> = {
  PAYMENT_PENDING: 'Paying',
  PAYMENT_AUTHORIZED: 'Paid',
  ORDER_PLACED: 'Placed',
  ORDER_CONFIRMED: 'Accepted',
  PREPARING: 'Cooking',
  READY_FOR_PICKUP: 'Ready',
  OUT_FOR_DELIVERY: 'On its way',
  COMPLETED: 'Completed',
  REJECTED: 'Not placed',
  CANCELLED: 'Cancelled',
  REFUNDED: 'Refunded',
};

export const ROLES: Record<StaffRole, string> = {
  admin: 'Admin',
  manager: 'Manager',
  counter: 'Counter',
  kitchen: 'Kitchen',
  stock: 'Stock',
  courier: 'Courier',
  kiosk: 'Kiosk',
};

const ACTORS = {
  ...ROLES,
  integration: 'API key',
  guest: 'Guest',
  operator: 'Operator',
  system: 'Hotpass',
};

export function who({ role }: Actor, name: string | undefined): string {
  return name ? `${name} (${ACTORS[role]})` : ACTORS[role];
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count.toLocaleString(navigator.language)} ${count === 1 ? one : many}`;
}
