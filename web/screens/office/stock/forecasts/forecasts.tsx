import { NativeSelect, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { ForecastDayView } from '../../../../../api/routes/stock/forecasts.js';
import type { Unit } from '../../../../../domain/stock/units.js';
import { quantityText } from '../../../../shared/format/quantity.js';
import { dayIn } from '../../../../shared/format/time.js';
import { t } from '../../../../shared/words/translate.js';
import { useAll, useRead, withQuery } from '../../kit/data.js';
import { optionsOf } from '../../kit/fields.js';
import { useOffice } from '../../kit/office.js';
import { Page, Panel } from '../../kit/page.js';
import { Open, Table } from '../../kit/table.js';
import { Basis } from './basis.js';
import { ForecastChart } from './forecast-chart.js';
import { useSearch } from '../search.js';
import { ExportButton } from '../../kit/export-button.js';

interface Item {
  id: string;
  name: string;
  /** A dish has none. */
  unit?: Unit;
  days: ForecastDayView[];
}

const SUBJECTS = optionsOf({ items: t('Dishes'), ingredients: t('Ingredients') });
const SPANS = optionsOf({ 7: t('One week'), 14: t('Two weeks'), 28: t('Four weeks') });

const totalOf = ({ days }: Item): number => days.reduce((total, day) => total + day.expected, 0);

export function Forecasts(): ReactNode {
  const { timeZone } = useOffice().place;
  const [subject, setSubject] = useState('items');
  const [span, setSpan] = useState(() => ({ from: dayIn(timeZone, Date.now()), days: '7' }));
  const [chosenId, choose] = useState('');
  const isDishes = subject === 'items';
  const path = withQuery(isDishes ? 'forecasts/items' : 'forecasts/ingredients', span);
  const { data, error, refetch } = useAll(path);
  const basis = useRead(withQuery(path, { limit: 1 })).data?.basis;
  const items: Item[] | undefined = data?.toSorted((a, b) =>
    isDishes ? totalOf(b) - totalOf(a) : a.name.localeCompare(b.name),
  );
  const { box, found } = useSearch({ data: items, error, refetch });
  const chosen = items?.find(({ id }) => id === chosenId) ?? items?.[0];
  const show = ({ id }: Item): void => {
    choose(id);
    scrollTo({ top: 0 });
  };

  return (
    <Page
      title={t('Forecasts')}
      about={t('From past sales by weekday. They know nothing of weather, events or promotions.')}
      actions={<ExportButton path={withQuery('forecasts/export', span)} what={t('Forecasts')} />}
    >
      <div className="stock-filters">
        <NativeSelect
          label={t('forecast|Of')}
          data={SUBJECTS}
          value={subject}
          onChange={({ target }) => setSubject(target.value)}
        />
        <TextInput
          label={t('From')}
          type="date"
          value={span.from}
          onChange={({ target }) => setSpan({ ...span, from: target.value })}
        />
        <NativeSelect
          label={t('period|For')}
          data={SPANS}
          value={span.days}
          onChange={({ target }) => setSpan({ ...span, days: target.value })}
        />
      </div>
      {basis && <Basis {...basis} />}
      <div className="panels">
        {chosen && (
          <Panel title={chosen.name}>
            <ForecastChart days={chosen.days} unit={chosen.unit ?? 'each'} />
          </Panel>
        )}
        <Panel title={isDishes ? t('All dishes') : t('All ingredients')} actions={box}>
          <Table
            rows={found}
            empty={
              data?.length
                ? t('Nothing matches.')
                : t(
                    isDishes
                      ? 'A forecast needs past sales. Take orders, or import your old ones.'
                      : 'A forecast needs past sales of dishes with recipes. Take orders, or import your old ones.',
                  )
            }
            columns={[
              {
                title: isDishes ? t('Dish') : t('Ingredient'),
                cell: (item) => <Open onClick={() => show(item)}>{item.name}</Open>,
              },
              {
                title: t('Expected in all'),
                isNumber: true,
                cell: (item) => quantityText(Math.round(totalOf(item)), item.unit ?? 'each'),
              },
            ]}
          />
        </Panel>
      </div>
    </Page>
  );
}
