import type { ReactNode } from 'react';
import type { Imported } from '../../../../../schemas/menu-files.js';
import { withAlphabetAdvice } from '../../kit/alphabet.js';
import { Figures } from '../../kit/page.js';
import { ChangesTable } from '../drafts/changes-table.js';
import { LongTable } from '../long-table.js';
import { capitalised, some } from '../words.js';

const ROWS_AT_FIRST = 10;

export function Findings({ plan }: { plan: Imported }): ReactNode {
  const unread = plan.columns.filter(({ takenFor }) => !takenFor).map(({ heading }) => heading);
  return (
    <>
      <Figures
        figures={[
          ['New dishes', plan.created],
          ['Changed', plan.updated],
          ['Unchanged', plan.unchanged],
          ['Rows skipped', plan.skipped.length],
        ]}
      />
      {unread.length > 0 && <p className="quiet">Columns that are not read: {some(unread)}.</p>}
      {plan.notes.length > 0 && (
        <ul className="note menu-notes">
          {plan.notes.map((note, index) => (
            <li key={index}>{forOwners(note)}</li>
          ))}
        </ul>
      )}
      <h3>What would change</h3>
      <ChangesTable
        changes={plan.changes}
        atFirst={ROWS_AT_FIRST}
        empty="This file would change nothing on the menu."
      />
      {plan.skipped.length > 0 && (
        <>
          <h3>Rows that would be skipped</h3>
          <LongTable
            rows={plan.skipped}
            atFirst={ROWS_AT_FIRST}
            empty={null}
            columns={[
              {
                title: 'Row',
                cell: ({ row, sheet }) => (
                  <span className="menu-unbroken">{sheet ? `${sheet}, row ${row}` : row}</span>
                ),
              },
              { title: 'Why', cell: ({ reason }) => capitalised(forOwners(reason)) },
            ]}
          />
        </>
      )}
    </>
  );
}

/** The importer's advice names options of the command, which here are lists to choose from. */
export function forOwners(text: string): string {
  return withAlphabetAdvice(text).replace(
    /with --(?:column|decimal-mark) .*\(in the API, [^)]*\)/,
    'under "How the file is read"',
  );
}
