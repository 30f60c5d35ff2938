import { Button } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { quantityText } from '../../../../shared/format/quantity.js';
import { dayInWords } from '../../../../shared/format/time.js';
import { t } from '../../../../shared/words/translate.js';
import { DayInput } from '../../books/day-picker.js';
import { useToday } from '../../books/days.js';
import { useRead, withQuery } from '../../kit/data.js';
import { Row } from '../../kit/groups.js';
import { Loaded, Page, Panel } from '../../kit/page.js';
import { Table } from '../../kit/table.js';

export function Production(): ReactNode {
  const [day, setDay] = useState(useToday());
  const reading = useRead(withQuery('production', { day }));
  return (
    <Page
      title={t('Production list')}
      about={t('What is ordered and what is expected, and all that it takes.')}
      actions={<Button onClick={() => print()}>{t('Print')}</Button>}
    >
      <Row>
        <DayInput label={t('Day')} day={day} onChange={setDay} />
      </Row>
      <Loaded reading={reading}>
        {({ dishes, ingredients }) => (
          <div className="stack to-print">
            <Panel title={dayInWords(day)}>
              <Table
                rows={dishes}
                empty={t('Nothing is ordered, planned or expected for this day.')}
                columns={[
                  { title: t('Dish'), cell: ({ name }) => name },
                  { title: t('Ordered'), isNumber: true, cell: ({ booked }) => booked },
                  { title: t('Expected'), isNumber: true, cell: ({ expected }) => expected },
                  { title: t('To make'), isNumber: true, cell: ({ toMake }) => <b>{toMake}</b> },
                ]}
              />
            </Panel>
            <Panel title={t('Ingredients')}>
              <Table
                rows={ingredients}
                empty={t('None of these dishes has a recipe.')}
                columns={[
                  { title: t('Ingredient'), cell: ({ name }) => name },
                  {
                    title: t('Needed'),
                    isNumber: true,
                    cell: ({ quantity, unit }) => quantityText(quantity, unit),
                  },
                  {
                    title: t('On hand'),
                    isNumber: true,
                    cell: ({ onHand, unit }) => quantityText(onHand, unit),
                  },
                ]}
              />
            </Panel>
          </div>
        )}
      </Loaded>
    </Page>
  );
}
