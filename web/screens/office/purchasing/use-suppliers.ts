import type { Supplier } from '../../../../domain/purchasing/supplier.js';
import { useAll, type Reading } from '../kit/data.js';
import { sortedByName } from '../stock/data.js';

/** The route answers in the schema of its body, where `id` is optional. A stored supplier has one. */
export function useSuppliers(): Reading<Supplier[]> {
  return sortedByName(useAll('suppliers')) as Reading<Supplier[]>;
}
