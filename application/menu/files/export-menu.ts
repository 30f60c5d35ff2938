import type { ExportFormat } from '../../../importers/menu/export/write-export.js';
import { atLocation } from '../../access.js';
import { useCase } from '../../use-case.js';
import { loadMenu } from '../edit-menu.js';
import { exportInThread } from './threads.js';

export const exportMenu = useCase(
  atLocation('manage_menu'),
  async ({ location: { id, currency } }, { store }, format: ExportFormat, isDraft: boolean) =>
    exportInThread({ menu: await loadMenu(store, id, isDraft), currency, format }),
);
