import { useState, type ReactNode } from 'react';
import { Link } from 'react-router';
import type { StoredHistory } from '../../../../schemas/past-sales.js';
import { rich, t } from '../../../shared/words/translate.js';
import { Action } from '../kit/action.js';
import { useRead, withQuery } from '../kit/data.js';
import { useOffice } from '../kit/office.js';
import { Loaded, Page, Panel } from '../kit/page.js';
import { DaysPicker } from './day-picker.js';
import { EVERY_DAY } from './days.js';
import { ImportSales } from './import-sales.js';
import { spanName } from './words.js';
import './reports.css';

export function PastSales(): ReactNode {
  const [days, setDays] = useState(EVERY_DAY);
  const [removals, setRemovals] = useState(0);
  const reading = useRead(withQuery('history', days));
  return (
    <Page
      title={t('Past sales')}
      about={t(
        'Sales from another till count in reports and forecasts. They touch no stock and no closing check.',
      )}
    >
      <ImportSales key={removals} />
      <Panel title={t('Imported so far')}>
        <DaysPicker days={days} onChange={setDays} />
        <Loaded reading={reading}>
          {(stored) => <Stored stored={stored} onRemoved={() => setRemovals(removals + 1)} />}
        </Loaded>
      </Panel>
    </Page>
  );
}

function Stored({
  stored,
  onRemoved,
}: {
  stored: StoredHistory;
  onRemoved: () => void;
}): ReactNode {
  const { money, link, call } = useOffice();
  const { from, to, orders, sales } = stored;
  if (from === null || to === null)
    return <p className="nothing">{t('Nothing was imported for these days.')}</p>;
  const [total, period] = [money(sales), spanName(from, to)];
  return (
    <div className="heading">
      <p>
        {rich(
          '{orders, plural, one {# order} other {# orders}} worth {total}: <link>{period}</link>',
          {
            orders,
            total,
            period,
            link: (words) => <Link to={withQuery(link('reports'), { from, to })}>{words}</Link>,
          },
        )}
      </p>
      <Action
        ask={t(
          'Remove {orders, plural, one {# order} other {# orders}} worth {total}, imported for {period}? To get them back you need their file.',
          { orders, total, period },
        )}
        run={() => call('DELETE', withQuery('history', { from, to }))}
        onDone={onRemoved}
      >
        {t('Remove these')}
      </Action>
    </div>
  );
}
