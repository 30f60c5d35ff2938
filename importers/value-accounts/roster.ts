import { phrase, type Phrase } from '../../domain/language/phrase.js';
import { LIMITS } from '../../domain/limits.js';
import { isRefused, refuse, type Refused } from '../../domain/refusal.js';
import { cleanCode } from '../../domain/scanned-code.js';
import type { AccountTerms, Allowance } from '../../domain/value-accounts/account.js';
import { list } from '../columns.js';
import { isRoundedBySpreadsheet } from '../fields.js';
import { LABELS } from '../labels.js';
import { readText } from '../menu/export/text.js';
import { readYesOrNo } from '../menu/words.js';
import { amountReader, checkAmountHeading, type AmountOptions } from '../table/amounts.js';
import type { Column, Mapping } from '../table/column.js';
import { isProblem, quote, type Problem } from '../table/problem.js';
import { readTables } from '../table/read-tables.js';
import { fold, isFilled, type Cell, type Row } from '../table/sheet.js';
import { isTotal, type Table } from '../table/table.js';

const column = (label: Phrase, ...headings: string[]): Column => ({
  label,
  headings: list(...headings),
  optional: true,
});

// Not translated: words in a file's headings.
export const ROSTER_COLUMNS = {
  name: {
    label: LABELS.name,
    headings: list('Name, full name, employee name, student name, nombre, nombre completo, nom'),
    vagueHeadings: [
      list('last name, surname, family name, apellidos, Nachname'),
      list('employee, student, holder, person'),
    ],
  },
  firstName: column(
    phrase('column|first name'),
    'First name, given name, forename, prénom, Vorname',
  ),
  code: column(
    phrase('column|badge number'),
    'Badge, badge number, badge no, badge id, card, card number, card no, card id, code, barcode, rfid, tarjeta, Ausweis',
  ),
  reference: {
    ...column(
      phrase('column|reference'),
      'Reference, employee number, employee no, employee id, staff number, staff no, staff id, student number, student no, student id, payroll number, payroll no, payroll id, matricule, Personalnummer',
    ),
    vagueHeadings: [['id']],
  },
  group: column(phrase('column|price group'), 'Group, price group, grupo, groupe, Gruppe'),
  allowance: column(
    phrase('column|allowance'),
    'Allowance, subsidy, daily allowance, weekly allowance, monthly allowance, allowance per day, allowance per week, allowance per month, daily subsidy, weekly subsidy, monthly subsidy, Zuschuss',
  ),
  per: column(phrase('column|period'), 'Per, period, frequency, allowance period'),
  payer: column(phrase('column|payer'), 'Payer, paid by, employer, meal plan, company'),
  creditLimit: column(phrase('column|credit limit'), 'Credit limit, credit, limit'),
  isBlocked: column(phrase('column|blocked mark'), 'Blocked'),
};
type Key = keyof typeof ROSTER_COLUMNS;

/** Its terms have a key for each column of the file. A blank cell clears that term. */
export interface Person {
  row: number;
  code?: string;
  terms: Partial<AccountTerms>;
}

export interface Roster {
  people: Person[];
  skipped: (Problem & { row: number })[];
  unread: string[];
}

export interface RosterOptions extends Pick<AmountOptions, 'currency' | 'decimalMark'> {
  encoding?: string;
  mapping?: Mapping<string>;
}

const PERIODS: [Allowance['per'], RegExp][] = [
  ['day', /\b(?:day|daily|dia|diario|jour|tag|taglich)\b/],
  ['week', /\b(?:week|weekly|semana|semanal|semaine|woche|wochentlich)\b/],
  ['month', /\b(?:month|monthly|mes|mensual|mois|monat|monatlich)\b/],
];

/** A row that cannot be used is listed, and the others are read. */
export async function readRoster(
  bytes: Uint8Array,
  options: RosterOptions,
): Promise<Roster | Refused> {
  const tables = await readTables<Key>(bytes, ROSTER_COLUMNS, options);
  if (isRefused(tables)) return tables;
  const [table, another] = tables;
  if (another)
    return another.refuse(another.headerRow, {
      reason: phrase('this is a second roster; keep one sheet'),
    });
  const wrong =
    table.has('code') || table.has('reference')
      ? (checkAmountHeading(table.heading('allowance'), options.currency) ??
        checkAmountHeading(table.heading('creditLimit'), options.currency))
      : {
          reason: phrase(
            'no heading names a badge number or a reference; head one column "Badge" or "Reference"',
          ),
        };
  if (wrong) return table.refuse(table.headerRow, wrong);
  if (table.rows.length > LIMITS.rosterRows)
    return refuse(
      'too_large',
      phrase('A roster has at most {max, number} rows.', { max: LIMITS.rosterRows }),
    );

  const readAmount = amountReader(
    [...table.cells('allowance'), ...table.cells('creditLimit')],
    options,
  );
  const roster: Roster = {
    people: [],
    skipped: [],
    unread: table
      .unread()
      .map(({ heading }) => heading)
      .filter(isFilled),
  };
  const rowsByKey = new Map<string, number>();
  // A name such as "Smith, J." alone in the last row looks like a remark, and must not vanish unseen.
  for (const row of [...table.rows, ...table.footer.filter((each) => !isTotal(each))]) {
    const person = table.checkWidth(row) ?? readPerson(table, row, readAmount);
    const outcome = isProblem(person) ? person : (checkRepeat(person, rowsByKey) ?? person);
    if (isProblem(outcome)) roster.skipped.push({ row: row.number, reason: outcome.reason });
    else roster.people.push(outcome);
  }
  return roster;
}

function readPerson(
  table: Table<Key>,
  row: Row,
  readAmount: (cell: Cell) => number | Problem,
): Person | Problem {
  const text = (key: Key): string | undefined =>
    readText(table.text(row, key)).replace(/\s+/g, ' ') || undefined;
  // Some programs write every number with a decimal.
  const id = (key: Key): string | undefined => text(key)?.replace(/^(\d+)[.,]00?$/, '$1');
  const amount = (key: Key): number | Problem =>
    text(key) === undefined ? 0 : readAmount(table.cell(row, key));
  const [code, reference, allowance, creditLimit] = [
    id('code'),
    id('reference'),
    amount('allowance'),
    amount('creditLimit'),
  ];
  if (isProblem(allowance)) return allowance;
  if (isProblem(creditLimit)) return creditLimit;
  if (cleanCode(code ?? reference ?? '') === '')
    return { reason: phrase('it has no badge number and no reference; fill one in') };
  const rounded = [code, reference].find((each) => isRoundedBySpreadsheet(each ?? ''));
  if (rounded)
    return {
      reason: phrase('a spreadsheet has rounded the number {number}; format its column as text', {
        number: quote(rounded),
      }),
    };

  const period = fold(text('per') ?? table.heading('allowance'));
  const [per] = PERIODS.find(([, words]) => words.test(period)) ?? [];
  if (allowance > 0 && !per)
    return {
      reason: phrase('its allowance has no period; write day, week or month in a column "Per"'),
    };
  const isBlocked = readYesOrNo(text('isBlocked') ?? 'no');
  if (isBlocked === undefined)
    return { reason: phrase('its mark "Blocked" cannot be read; write yes or no') };

  const terms = {
    name: [text('firstName') ?? [], text('name') ?? []].flat().join(' ') || undefined,
    ...(reference && { reference }),
    ...(table.has('group') && { group: text('group') }),
    ...(table.has('creditLimit') && { creditLimit }),
    ...(table.has('isBlocked') && { isBlocked }),
    ...(table.has('allowance') && {
      allowance:
        per && allowance > 0
          ? { amount: allowance, per, ...(table.has('payer') && { payer: text('payer') }) }
          : undefined,
    }),
  };
  return { row: row.number, code, terms };
}

function checkRepeat(
  { row, code, terms: { reference } }: Person,
  rowsByKey: Map<string, number>,
): Problem | undefined {
  const keys = [
    code ? `code:${cleanCode(code)}` : [],
    reference ? `reference:${reference}` : [],
  ].flat();
  const [earlier] = keys.flatMap((key) => rowsByKey.get(key) ?? []);
  if (earlier !== undefined)
    return { reason: phrase('row {row} has the same badge number or reference', { row: earlier }) };
  for (const key of keys) rowsByKey.set(key, row);
  return undefined;
}
