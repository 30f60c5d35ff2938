import { useState, type ReactNode } from 'react';
import { Link } from 'react-router';
import type { StoredHistory } from '../../../../schemas/past-sales.js';
import { Action } from '../kit/action.js';
import { useRead, withQuery } from '../kit/data.js';
import { useOffice } from '../kit/office.js';
import { Loaded, Page, Panel } from '../kit/page.js';
import { counted } from '../words.js';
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
      title="Past sales"
      about="Sales from another till count in reports and forecasts. They touch no stock and no closing check."
    >
      <ImportSales key={removals} />
      <Panel title="Imported so far">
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
    return <p className="nothing">Nothing was imported for these days.</p>;
  const what = `${counted(orders, 'order')} worth ${money(sales)}`;
  return (
    <div className="heading">
      <p>
        {what}: <Link to={withQuery(link('reports'), { from, to })}>{spanName(from, to)}</Link>
      </p>
      <Action
        ask={`Remove ${what}, imported for ${spanName(from, to)}? To get them back you need their file.`}
        run={() => call('DELETE', withQuery('history', { from, to }))}
        onDone={onRemoved}
      >
        Remove these
      </Action>
    </div>
  );
}
