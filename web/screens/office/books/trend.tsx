import type { ReactNode } from 'react';
import type { Earlier, Trend } from '../../../../domain/books/roll-ups/earlier.js';
import { DAY } from '../../../../domain/time.js';
import { t } from '../../../shared/words/translate.js';
import { useOffice } from '../kit/office.js';
import { Figures } from '../kit/page.js';
import { spanName } from './words.js';

/** Net sales, and beside them those of the same weekdays before. */
export function NetSales({ trend }: { trend: Trend & { netSales: number } }): ReactNode {
  const { money } = useOffice();
  const { netSales, previous, lastYear } = trend;
  const figure = (label: string, then: Earlier): [string, ReactNode] => [
    label,
    <>
      {then.orders > 0 ? money(then.netSales) : '–'}
      <small className="quiet">
        {spanName(then.from, then.to)}
        {then.netSales > 0 && ` · ${t('now {change}', { change: changeFrom(then, netSales) })}`}
      </small>
    </>,
  ];
  const isAWeekBefore = previous && Date.parse(previous.to) - Date.parse(previous.from) < 7 * DAY;
  return (
    <div className="lead">
      <Figures
        figures={[
          [t('Net sales'), money(netSales)],
          ...(previous
            ? [figure(isAWeekBefore ? t('A week before') : t('The weeks before'), previous)]
            : []),
          ...(lastYear ? [figure(t('A year before'), lastYear)] : []),
        ]}
      />
    </div>
  );
}

export function changeFrom(then: Earlier | null | undefined, netSales: number): string {
  if (!then || then.netSales <= 0) return '–';
  const options = { style: 'percent', signDisplay: 'exceptZero' } as const;
  return (netSales / then.netSales - 1).toLocaleString(navigator.language, options);
}
