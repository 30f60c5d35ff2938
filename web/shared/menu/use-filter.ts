import type { MenuFilter } from '../../../domain/menu/filter.js';
import { useKept } from '../api/storage.js';

/** What the guest of this device leaves out. It holds wherever they choose dishes. */
export function useFilter(): [MenuFilter, (filter: MenuFilter) => void] {
  return useKept<MenuFilter>('filter', {}, { isShared: true });
}
