import { Button } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { t } from '../../../shared/words/translate.js';
import { Table, type Column } from '../kit/table.js';

/** A menu may have thousands of rows, which are drawn only as they are asked for. */
export function LongTable<Row extends object>(props: {
  rows: Row[];
  columns: Column<Row>[];
  empty: ReactNode;
  keyOf?: (row: Row) => string;
  atFirst?: number;
}): ReactNode {
  const { rows, atFirst = 50, ...table } = props;
  const [shown, setShown] = useState(atFirst);
  return (
    <>
      <Table {...table} rows={rows.slice(0, shown)} />
      {rows.length > shown && (
        <Button variant="default" onClick={() => setShown(shown + 100)}>
          {t('Show more ({count} left)', { count: rows.length - shown })}
        </Button>
      )}
    </>
  );
}
