import { Button, NativeSelect } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { Link } from 'react-router';
import type { PrepListView } from '../../../../../api/routes/stock/forecasts.js';
import { LIMITS } from '../../../../../domain/limits.js';
import { quantityText } from '../../../../shared/format/quantity.js';
import { dayIn, daysAfter, useNow } from '../../../../shared/format/time.js';
import { rich, t } from '../../../../shared/words/translate.js';
import { useRead, withQuery } from '../../kit/data.js';
import { optionsOf } from '../../kit/fields.js';
import { useOffice } from '../../kit/office.js';
import { Loaded, Page } from '../../kit/page.js';
import { Table } from '../../kit/table.js';
import { Basis } from './basis.js';
import { BatchSheet } from '../batch-sheet.js';
import { REFRESH_MS } from '../data.js';
import { dayText } from './days.js';

const COVERS = optionsOf({ expected: t('An average day'), high: t('Nine days in ten') });

export function Prep(): ReactNode {
  const { place, link } = useOffice();
  const today = dayIn(place.timeZone, useNow(REFRESH_MS));
  const [ahead, setAhead] = useState('1');
  const [cover, setCover] = useState('expected');
  const [made, setMade] = useState<PrepListView['items'][number] | null>(null);
  const list = useRead(withQuery('prep-list', { day: daysAfter(today, Number(ahead)), cover }));
  const days = Array.from({ length: LIMITS.daysAhead + 1 }, (_, index) => ({
    value: String(index),
    label: [t('Today'), t('Tomorrow')][index] ?? dayText(daysAfter(today, index)),
  }));

  return (
    <Page
      title={t('Prep list')}
      about={t('What to prepare, in the order to make it. The list knows no shelf life.')}
    >
      <div className="stock-filters">
        <NativeSelect
          label={t('Day')}
          data={days}
          value={ahead}
          onChange={({ target }) => setAhead(target.value)}
        />
        <NativeSelect
          label={t('Enough for')}
          data={COVERS}
          value={cover}
          onChange={({ target }) => setCover(target.value)}
        />
      </div>
      <Loaded reading={list}>
        {({ open, basis, items }) => (
          <>
            {!open && <p className="note">{t('You are closed on this day.')}</p>}
            <Basis {...basis} />
            <Table
              rows={items}
              empty={rich(
                'Nothing to prepare. An <link>ingredient</link> that you prepare yourselves shows here once dishes with it have sold.',
                { link: (words) => <Link to={link('ingredients')}>{words}</Link> },
              )}
              columns={[
                {
                  title: t('Item'),
                  cell: ({ id, name }) => <Link to={link(`ingredients/${id}`)}>{name}</Link>,
                },
                {
                  title: t('Make'),
                  cell: (item) =>
                    item.batches === 0 ? (
                      t('Nothing')
                    ) : (
                      <strong>
                        {item.batches} × {quantityText(item.yield, item.unit)}
                      </strong>
                    ),
                },
                {
                  title: t('Needed'),
                  isNumber: true,
                  cell: ({ needed, unit }) => quantityText(needed, unit),
                },
                {
                  title: t('Available now'),
                  isNumber: true,
                  cell: ({ available, unit }) => quantityText(available, unit),
                },
                {
                  title: t('Left by then'),
                  isNumber: true,
                  cell: ({ leftOver, unit }) => quantityText(leftOver, unit),
                },
                {
                  title: '',
                  cell: (item) => (
                    <Button variant="default" size="xs" onClick={() => setMade(item)}>
                      {t('Record batch')}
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
