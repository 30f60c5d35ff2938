import type { Actor, StaffRole } from '../../../domain/staff/access.js';
import type { OrderStatus } from '../../../domain/orders/order.js';
import { t } from '../../shared/words/translate.js';

export const STATUSES: Record<OrderStatus, string> = {
  PAYMENT_PENDING: t('Paying'),
  PAYMENT_AUTHORIZED: t('Paid'),
  ORDER_PLACED: t('Placed'),
  ORDER_CONFIRMED: t('Accepted'),
  PREPARING: t('Cooking'),
  READY_FOR_PICKUP: t('Ready'),
  OUT_FOR_DELIVERY: t('On its way'),
  COMPLETED: t('Completed'),
  REJECTED: t('Not placed'),
  CANCELLED: t('Cancelled'),
  REFUNDED: t('Refunded'),
};

export const ROLES: Record<StaffRole, string> = {
  admin: t('Admin'),
  owner: t('Owner'),
  manager: t('Manager'),
  counter: t('Counter'),
  kitchen: t('Kitchen'),
  stock: t('Stock'),
  courier: t('Courier'),
  kiosk: t('Kiosk'),
};

const ACTORS = {
  ...ROLES,
  integration: t('API key'),
  guest: t('Guest'),
  operator: t('Operator'),
  system: 'Hotpass',
};

export function who({ role }: Actor, name: string | undefined): string {
  return name ? `${name} (${ACTORS[role]})` : ACTORS[role];
}

// Not translated: brands.
export const BRANDS = { stripe: 'Stripe', square: 'Square' };
