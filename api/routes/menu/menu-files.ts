import { z } from 'zod';
import { flagSchema } from '../../../schemas/fields.js';
import { importedSchema, importQuery } from '../../../schemas/menu-files.js';
import { stockImportedSchema, stockImportQuery } from '../../../schemas/stock.js';
import { exportMenu } from '../../../application/menu/files/export-menu.js';
import { importMenu } from '../../../application/menu/files/import-menu.js';
import { importStock } from '../../../application/menu/files/import-stock.js';
import { download, ok } from '../../replies.js';
import { route } from '../../route.js';
import { formatSchema, MEDIA_TYPES } from '../../downloads/replies.js';
import { mappingFrom } from '../../../importers/table/column.js';

export const TABLES = [...Object.values(MEDIA_TYPES), 'text/tab-separated-values'];

export const menuFileRoutes = [
  route({
    method: 'post',
    path: '/v1/locations/{location}/menu/import',
    summary: "Add a file's dishes to the menu, and update those that it has. All or nothing",
    useCase: importMenu,
    query: importQuery,
    upload: TABLES,
    answer: importedSchema,
    call: async ({ query: { dryRun, draft, column, ...options }, file }, run) => {
      const to = dryRun ? 'nowhere' : draft ? 'draft' : 'live';
      return ok(await run({ file, to, options: { ...options, mapping: mappingFrom(column) } }));
    },
  }),

  route({
    method: 'post',
    path: '/v1/locations/{location}/stock/import',
    summary: "Add or update ingredients and recipes from a file. Dishes' recipes take a manager",
    useCase: importStock,
    query: stockImportQuery,
    upload: TABLES,
    answer: stockImportedSchema,
    call: async ({ query: { column, dryRun, ...options }, file }, run) =>
      ok(await run({ file, dryRun, options: { ...options, mapping: mappingFrom(column) } })),
  }),

  route({
    method: 'get',
    path: '/v1/locations/{location}/menu/export',
    summary: 'Get the whole menu as a table that imports again',
    useCase: exportMenu,
    query: z.object({ format: formatSchema, draft: flagSchema }),
    download: Object.values(MEDIA_TYPES),
    call: async ({ params, query: { format, draft } }, run) => {
      const name = 'organisation' in params ? 'master' : params.location;
      return download(await run(format, draft), MEDIA_TYPES[format], `${name}-menu.${format}`);
    },
  }),
];
