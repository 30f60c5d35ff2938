import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { t } from '../../../shared/words/translate.js';
import type { Reading } from './data.js';
import { Loaded } from './page.js';

export interface Column<Row> {
  /** Empty for a column of buttons. */
  title: string;
  cell: (row: Row) => ReactNode;
  isNumber?: boolean;
}

interface Props<Row> {
  rows: Row[] | Reading<Row[]>;
  columns: Column<Row>[];
  /** Says what to do next. */
  empty: ReactNode;
  /** For rows that have no `id`. */
  keyOf?: (row: Row) => string;
}

/** On a phone, each row becomes a card. */
export function Table<Row extends object>(props: Props<Row>): ReactNode {
  const { rows, columns, empty, keyOf } = props;
  if (!Array.isArray(rows))
    return (
      <>
        <Loaded reading={rows}>{(data) => <Table {...props} rows={data} />}</Loaded>
        {rows.more && (
          <Button variant="default" loading={rows.more.isLoading} onClick={() => rows.more?.load()}>
            {t('Show more')}
          </Button>
        )}
      </>
    );
  if (rows.length === 0) return <p className="nothing">{empty}</p>;

  const classOf = ({ title, isNumber }: Column<Row>): string | undefined =>
    isNumber ? 'number' : title ? undefined : 'buttons';
  return (
    <table className="table">
      <thead>
        <tr>
          {columns.map((column, index) => (
            <th key={index} className={classOf(column)}>
              {column.title || <span className="unseen">{t('Actions')}</span>}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row, position) => (
          <tr key={keyOf?.(row) ?? ('id' in row ? String(row.id) : position)}>
            {columns.map((column, index) => (
              <td key={index} className={classOf(column)} data-title={column.title}>
                {column.cell(row)}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** A row's name, which opens it. */
export function Open(props: { onClick: () => void; children: ReactNode }): ReactNode {
  return <button type="button" className="open" {...props} />;
}

export function Tag(props: { tone?: 'good' | 'warning' | 'bad'; children: ReactNode }): ReactNode {
  return <span className={`tag ${props.tone ?? ''}`}>{props.children}</span>;
}
