import { z } from 'zod';
import { importRoster } from '../../../application/value-accounts/import-roster.js';
import {
  deductFromWages,
  exportAccounts,
  exportPayroll,
  readStatement,
  type PayrollRow,
} from '../../../application/value-accounts/statements.js';
import { isRefused } from '../../../domain/refusal.js';
import { mappingFrom } from '../../../importers/table/column.js';
import { ROSTER_COLUMNS } from '../../../importers/value-accounts/roster.js';
import { keyHeaders } from '../../../schemas/fields.js';
import { columnChoices, importQuery } from '../../../schemas/menu-files.js';
import { daysQuery } from '../../../schemas/past-sales.js';
import {
  rosterImportedSchema,
  statementSchema,
  type Statement,
  type ValueAccountView,
} from '../../../schemas/value-accounts.js';
import { downloadTable, formatSchema, MEDIA_TYPES } from '../../downloads/replies.js';
import { tableOf, text, type Columns } from '../../downloads/table.js';
import { created, ok } from '../../replies.js';
import { route } from '../../route.js';
import { TABLES } from '../menu/menu-files.js';

const at = '/v1/locations/{location}';
const statement = '/v1/value-accounts/{valueAccount}/statement';
const download = Object.values(MEDIA_TYPES);
const format = { format: formatSchema };

// Not translated: the headings of exported files.
const STATEMENT: Columns<Statement['lines'][number]> = {
  Day: ({ day }) => day,
  Location: ({ location }) => text(location),
  Kind: ({ kind }) => kind,
  For: ({ reason }) => text(reason),
  Allowance: ({ allowance }, money) => money(allowance),
  Amount: ({ amount }, money) => money(amount),
  Balance: ({ balance }, money) => money(balance),
};

// Not translated: the headings of exported files.
const PAYROLL: Columns<PayrollRow> = {
  Reference: ({ account }) => text(account.terms.reference),
  Name: ({ account }) => text(account.terms.name),
  Payer: ({ payer }) => text(payer),
  'Allowance spent': ({ allowance }, money) => money(allowance),
  Deducted: ({ deducted }, money) => money(deducted),
  Currency: ({ account }) => account.currency,
};

// Not translated: the headings of exported files.
const ACCOUNTS: Columns<ValueAccountView> = {
  Name: ({ name }) => text(name),
  Reference: ({ reference }) => text(reference),
  Kind: ({ kind }) => kind,
  'Code ends in': ({ codeEnd }) => text(codeEnd),
  Group: ({ group }) => text(group),
  Allowance: ({ allowance }, money) => money(allowance?.amount ?? null),
  Per: ({ allowance }) => allowance?.per ?? null,
  Payer: ({ allowance }) => text(allowance?.payer),
  'Credit limit': ({ creditLimit }, money) => money(creditLimit),
  Blocked: ({ isBlocked }) => (isBlocked ? 'yes' : 'no'),
  Balance: ({ balance }, money) => money(balance),
  'Link code': ({ linkCode }) => linkCode ?? null,
};

export const valueAccountFileRoutes = [
  route({
    method: 'post',
    path: `${at}/value-accounts/import`,
    summary: 'Add or update badges from a roster',
    useCase: importRoster,
    query: importQuery
      .pick({ dryRun: true, encoding: true, decimalMark: true })
      .extend({ column: columnChoices(ROSTER_COLUMNS, 'code=Chip') }),
    upload: TABLES,
    answer: rosterImportedSchema,
    call: async ({ query: { column, dryRun, ...options }, file }, run) =>
      ok(await run({ file, dryRun, options: { ...options, mapping: mappingFrom(column) } })),
  }),

  route({
    method: 'get',
    path: `${at}/value-accounts/export`,
    summary: 'Get every account with its terms, its balance and its link code',
    useCase: exportAccounts,
    query: z.object(format),
    download,
    async call({ query }, run) {
      const { location, rows } = await run();
      return downloadTable(
        tableOf('accounts', rows, ACCOUNTS, location.currency),
        query.format,
        `${location.id}-accounts`,
      );
    },
  }),

  route({
    method: 'get',
    path: statement,
    summary: "Read an account's statement for some days, at all locations",
    useCase: readStatement,
    query: daysQuery,
    answer: statementSchema,
    call: async ({ query }, run) => ok(await run(query)),
  }),

  route({
    method: 'get',
    path: `${statement}/export`,
    summary: 'Get that statement as a table',
    useCase: readStatement,
    query: daysQuery.safeExtend(format),
    download,
    async call({ query: { format, from, to } }, run) {
      const read = await run({ from, to });
      return isRefused(read)
        ? read
        : downloadTable(
            tableOf('statement', read.lines, STATEMENT, read.account.currency),
            format,
            `statement-${from}-${to}`,
          );
    },
  }),

  route({
    method: 'post',
    path: `${at}/payroll/deductions`,
    summary: 'Record that what each badge owes is taken from wages, which brings it back to 0',
    useCase: deductFromWages,
    headers: keyHeaders,
    answer: z.object({ accounts: z.int(), amount: z.int() }),
    statuses: [201],
    call: async ({ headers }, run) => created(await run(headers['idempotency-key'])),
  }),

  route({
    method: 'get',
    path: `${at}/payroll/export`,
    summary:
      'Get the allowances that were spent and the deductions that were recorded on some days',
    useCase: exportPayroll,
    query: daysQuery.safeExtend(format),
    download,
    async call({ query: { format, from, to } }, run) {
      const { location, rows } = await run({ from, to });
      return downloadTable(
        tableOf('payroll', rows, PAYROLL, location.currency),
        format,
        `${location.id}-payroll-${from}-${to}`,
      );
    },
  }),
];
