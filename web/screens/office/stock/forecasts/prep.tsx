import { Button, NativeSelect } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { Link } from 'react-router';
import type { PrepListView } from '../../../../../api/routes/stock/forecasts.js';
import { LIMITS } from '../../../../../domain/limits.js';
import { quantityText } from '../../../../shared/format/quantity.js';
import { dayIn, daysAfter, useNow } from '../../../../shared/format/time.js';
import { useRead, withQuery } from '../../kit/data.js';
import { optionsOf } from '../../kit/fields.js';
import { useOffice } from '../../kit/office.js';
import { Loaded, Page } from '../../kit/page.js';
import { Table } from '../../kit/table.js';
import { Basis } from './basis.js';
import { BatchSheet } from '../batch-sheet.js';
import { REFRESH_MS } from '../data.js';
import { dayText } from './days.js';

const COVERS = optionsOf({ expected: 'An average day', high: 'Nine days in ten' });

export function Prep(): ReactNode {
  const { place, link } = useOffice();
  const today = dayIn(place.timeZone, useNow(REFRESH_MS));
  const [ahead, setAhead] = useState('1');
  const [cover, setCover] = useState('expected');
  const [made, setMade] = useState<PrepListView['items'][number] | null>(null);
  const list = useRead(withQuery('prep-list', { day: daysAfter(today, Number(ahead)), cover }));
  const days = Array.from({ length: LIMITS.daysAhead + 1 }, (_, index) => ({
    value: String(index),
    label: ['Today', 'Tomorrow'][index] ?? dayText(daysAfter(today, index)),
  }));

  return (
    <Page
      title="Prep list"
      about="What to prepare, in the order to make it. The list knows no shelf life."
    >
      <div className="stock-filters">
        <NativeSelect
          label="Day"
          data={days}
          value={ahead}
          onChange={({ target }) => setAhead(target.value)}
        />
        <NativeSelect
          label="Enough for"
          data={COVERS}
          value={cover}
          onChange={({ target }) => setCover(target.value)}
        />
      </div>
      <Loaded reading={list}>
        {({ open, basis, items }) => (
          <>
            {!open && <p className="note">You are closed on this day.</p>}
            <Basis {...basis} />
            <Table
              rows={items}
              empty={
                <>
                  Nothing to prepare. An <Link to={link('ingredients')}>ingredient</Link> that you
                  prepare yourselves shows here once dishes with it have sold.
                </>
              }
              columns={[
                {
                  title: 'Item',
                  cell: ({ id, name }) => <Link to={link(`ingredients/${id}`)}>{name}</Link>,
                },
                {
                  title: 'Make',
                  cell: (item) =>
                    item.batches === 0 ? (
                      'Nothing'
                    ) : (
                      <strong>
                        {item.batches} × {quantityText(item.yield, item.unit)}
                      </strong>
                    ),
                },
                {
                  title: 'Needed',
                  isNumber: true,
                  cell: ({ needed, unit }) => quantityText(needed, unit),
                },
                {
                  title: 'Available now',
                  isNumber: true,
                  cell: ({ available, unit }) => quantityText(available, unit),
                },
                {
                  title: 'Left by then',
                  isNumber: true,
                  cell: ({ leftOver, unit }) => quantityText(leftOver, unit),
                },
                {
                  title: '',
                  cell: (item) => (
                    <Button variant="default" size="xs" onClick={() => setMade(item)}>
                      Record batch
                    </Button>
                  ),
                },
              ]}
            />
          </>
        )}
      </Loaded>
      {made && (
        <BatchSheet item={made} batches={Math.max(1, made.batches)} onClose={() => setMade(null)} />
      )}
    </Page>
  );
}
