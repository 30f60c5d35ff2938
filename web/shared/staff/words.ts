import { ORDER_TYPE_NAMES } from '../../../domain/locations/location.js';
import type { OrderView } from '../../../domain/orders/view.js';

export function whereTo({ type, table }: Pick<OrderView, 'type' | 'table'>): string {
  return table === undefined ? ORDER_TYPE_NAMES[type] : `Table ${table}`;
}

const COURIER = {
  waiting: 'No courier yet',
  assigned: 'Courier coming',
  on_the_way: 'On its way',
  delivered: 'Delivered',
  failed: 'Delivery failed',
  cancelled: null,
};

/** Null for an order that no courier carries. */
export function courierState({ type, delivery }: OrderView): string | null {
  return type === 'delivery' && delivery ? COURIER[delivery.status] : null;
}

/** Also a courier service's own codes, which are words joined by underscores. */
export function describeProblem(problem: string): string {
  const known: Record<string, string | undefined> = {
    ...PROBLEM_WORDS,
    no_courier: 'No courier took it',
    no_show: 'The courier did not come',
    released: 'Every courier gave it back',
    not_confirmed: 'The courier never said that it arrived',
  };
  return known[problem] ?? problem.replaceAll('_', ' ');
}

export const PROBLEM_WORDS = {
  no_answer: 'Nobody answers',
  wrong_address: 'The address is wrong',
  refused: 'The guest refuses it',
  damaged: 'The food is damaged',
  breakdown: 'Breakdown',
  other: 'Something else',
};
