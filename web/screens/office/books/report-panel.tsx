import type { ReactNode } from 'react';
import type { TableName } from '../../../../api/routes/books/report-tables.js';
import { withQuery } from '../kit/data.js';
import { Panel } from '../kit/page.js';
import { useDays } from './days.js';
import { ExportButton } from '../kit/export-button.js';

interface Props {
  title: string;
  about?: ReactNode;
  table: TableName;
  children: ReactNode;
}

/** One part of the report, which can be had as a file. */
export function ReportPanel({ table, ...panel }: Props): ReactNode {
  const [days] = useDays();
  const path = withQuery('reports/export', { ...days, table });
  return <Panel {...panel} actions={<ExportButton path={path} what={panel.title} />} />;
}
