import { ORDER_TYPE_NAMES } from '../../../domain/locations/location.js';
import type { OrderView } from '../../../domain/orders/view.js';
import { t, translatedNames } from '../words/translate.js';

export const ORDER_TYPES_IN_WORDS = translatedNames(ORDER_TYPE_NAMES);

export function whereTo({
  type,
  table,
  round,
}: Pick<OrderView, 'type' | 'table' | 'round'>): string {
  if (table !== undefined) return t('Table {name}', { name: table });
  return round?.tab ? t('Tab: {name}', { name: round.tab }) : ORDER_TYPES_IN_WORDS[type];
}

const COURIER = {
  waiting: t('No courier yet'),
  assigned: t('Courier coming'),
  on_the_way: t('On its way'),
  delivered: t('Delivered'),
  failed: t('Delivery failed'),
  cancelled: null,
};

/** Null for an order that no courier carries. */
export function courierState({ type, delivery }: OrderView): string | null {
  return type === 'delivery' && delivery ? COURIER[delivery.status] : null;
}

/** Also handles a courier service's own codes, which are words joined by underscores. */
export function describeProblem(problem: string): string {
  const known: Record<string, string | undefined> = {
    ...PROBLEM_WORDS,
    no_courier: t('No courier took it'),
    no_show: t('The courier did not come'),
    released: t('Every courier gave it back'),
    not_confirmed: t('The courier never said that it arrived'),
  };
  return known[problem] ?? problem.replaceAll('_', ' ');
}

export const PROBLEM_WORDS = {
  no_answer: t('Nobody answers'),
  wrong_address: t('The address is wrong'),
  refused: t('The guest refuses it'),
  damaged: t('The food is damaged'),
  breakdown: t('Breakdown'),
  other: t('Something else'),
};
