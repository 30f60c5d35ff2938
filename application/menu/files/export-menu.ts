import type { ExportFormat } from '../../../importers/menu/export/write-export.js';
import { atMenu, CURRENCY_NEEDED, NO_CURRENCY } from '../menu-access.js';
import { useCase } from '../../use-case.js';
import { loadMenu } from '../edit-menu.js';
import { exportInThread } from './threads.js';

export const exportMenu = useCase(
  atMenu,
  async ({ owner: { id, currency } }, { store }, format: ExportFormat, isDraft: boolean) =>
    currency === NO_CURRENCY
      ? CURRENCY_NEEDED
      : exportInThread({ menu: await loadMenu(store, id, isDraft), currency, format }),
);
