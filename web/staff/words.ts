import type { OrderView } from '../../domain/order/view.js';

const TYPES = { pickup: 'Pickup', dine_in: 'Dine in', delivery: 'Delivery' };

export function whereTo({ type, table }: Pick<OrderView, 'type' | 'table'>): string {
  return table === undefined ? TYPES[type] : `Table ${table}`;
}
