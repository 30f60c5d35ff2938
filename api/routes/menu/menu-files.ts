import { z } from 'zod';
import { may } from '../../../domain/staff/access.js';
import { isRefused } from '../../../domain/refusal.js';
import { atLocation } from '../../../application/access.js';
import { importMenu } from '../../../application/menu/files/import-menu.js';
import { importStock } from '../../../application/menu/files/import-stock.js';
import { exportInThread } from '../../../application/menu/files/threads.js';
import { ok, route } from '../../old-route.js';
import { flagSchema } from '../../../schemas/fields.js';
import { importedSchema, importQuery, mappingOf } from '../../../schemas/menu-files.js';
import { stockImportedSchema } from '../../../schemas/stock.js';

const access = atLocation('manage_menu');
const MEDIA_TYPES = {
  csv: 'text/csv',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
};
const TABLES = [...Object.values(MEDIA_TYPES), 'text/tab-separated-values'];

export const menuFileRoutes = [
  route(
    {
      method: 'post',
      path: '/v1/locations/{location}/menu/import',
      summary: "Add a file's dishes to the menu, and update those that it has. All or nothing",
      access,
      query: importQuery,
      upload: TABLES,
      answer: importedSchema,
    },
    async ({ location, by, query: { dryRun, draft, column, ...options }, file }, context) => {
      const target = draft ? 'draft' : 'live';
      const imported = await importMenu(context, location, {
        by,
        to: dryRun ? 'nowhere' : target,
        bytes: await file(),
        options: { ...options, mapping: mappingOf(column) },
      });
      return isRefused(imported) ? imported : ok(imported);
    },
  ),

  route(
    {
      method: 'post',
      path: '/v1/locations/{location}/stock/import',
      summary: "Add or update ingredients and recipes from a file. Dishes' recipes take a manager",
      access: atLocation('manage_stock'),
      query: importQuery.pick({ dryRun: true, encoding: true }),
      upload: TABLES,
      answer: stockImportedSchema,
    },
    async ({ principal, location, by, query, file }, context) => {
      const mayChangeMenu = may(principal, 'manage_menu', location.id);
      const imported = await importStock(context, location, {
        by,
        bytes: await file(),
        mayChangeMenu,
        ...query,
      });
      return isRefused(imported) ? imported : ok(imported);
    },
  ),

  route(
    {
      method: 'get',
      path: '/v1/locations/{location}/menu/export',
      summary: 'Get the whole menu as a table that imports again',
      access,
      query: z.object({ format: z.enum(['csv', 'xlsx']).default('csv'), draft: flagSchema }),
      download: Object.values(MEDIA_TYPES),
    },
    async ({ location: { id, currency }, query: { format, draft } }, { store: { menus } }) => {
      const menu = await (draft ? menus.getDraft(id) : menus.get(id));
      const bytes = await exportInThread({ menu, currency, format });
      const headers = {
        'Content-Type': MEDIA_TYPES[format],
        'Content-Disposition': `attachment; filename="${id}-menu.${format}"`,
      };
      return isRefused(bytes) ? bytes : { status: 200, bytes, headers };
    },
  ),
];
