import { Button } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { LIMITS } from '../../../../../domain/limits.js';
import type { Location } from '../../../../../domain/locations/location.js';
import { planOn } from '../../../../../domain/menu/cycle.js';
import { mondayOf } from '../../../../../domain/time.js';
import { ApiError } from '../../../../shared/api/client.js';
import { dayInWords, daysAfter } from '../../../../shared/format/time.js';
import { t } from '../../../../shared/words/translate.js';
import { useToday } from '../../books/days.js';
import { Action } from '../../kit/action.js';
import { useRead } from '../../kit/data.js';
import { Editor } from '../../kit/editor.js';
import { NumberField } from '../../kit/fields.js';
import { useOffice } from '../../kit/office.js';
import { Loaded, Page } from '../../kit/page.js';
import { Tag } from '../../kit/table.js';
import { useMenu } from '../use-menu.js';
import { DaySheet, rowsOf, ShapeSheet } from './cycle-sheets.js';
import '../menu.css';
const WEEKS_SHOWN = 4;

export function Calendar(): ReactNode {
  const { call } = useOffice();
  const today = useToday();
  const monday = mondayOf(today);
  const [weeksOn, setWeeksOn] = useState(0);
  const [open, setOpen] = useState<string | null>(null);
  const [isShaping, setShaping] = useState(false);
  const reading = useRead('menu/cycle');
  const { data: menu } = useMenu(false);
  const isMissing = reading.error instanceof ApiError && reading.error.status === 404;
  const cycle = isMissing ? null : reading.data;
  const days = Array.from({ length: 7 * WEEKS_SHOWN }, (_, index) =>
    daysAfter(monday, 7 * weeksOn + index),
  );

  return (
    <Page
      title={t('Calendar')}
      about={t(
        'A dish that is on the calendar is served on its days only. Any other dish is served every day.',
      )}
      actions={
        <>
          {cycle && (
            <Action
              ask={t('Its dishes are then served every day.')}
              run={() => call('DELETE', 'menu/cycle')}
            >
              {t('Delete the cycle')}
            </Action>
          )}
          <Button disabled={cycle === undefined} onClick={() => setShaping(true)}>
            {t(cycle ? 'Length and start' : 'Start a cycle')}
          </Button>
        </>
      }
    >
      {isMissing ? (
        <p className="nothing">
          {t('There is no cycle yet. Start one, and then tap a day to give it its dishes.')}
        </p>
      ) : (
        <Loaded reading={reading}>
          {(cycle) => (
            <>
              <div className="actions">
                <Button
                  variant="default"
                  data-repeats
                  onClick={() => setWeeksOn(weeksOn - WEEKS_SHOWN)}
                >
                  {t('Earlier')}
                </Button>
                <Button
                  variant="default"
                  data-repeats
                  onClick={() => setWeeksOn(weeksOn + WEEKS_SHOWN)}
                >
                  {t('Later')}
                </Button>
              </div>
              <div className="calendar">
                {days.map((day) => (
                  <button
                    key={day}
                    type="button"
                    aria-current={day === today ? 'date' : undefined}
                    onClick={() => setOpen(day)}
                  >
                    <b>{dayInWords(day, 'short')}</b>
                    {cycle.exceptions.some((each) => each.day === day) && (
                      <Tag tone="warning">{t('Exception')}</Tag>
                    )}
                    {rowsOf(planOn(cycle, day)).map(({ item, quantity }) => (
                      <span key={item}>
                        {[menu?.entries.dish.get(item)?.name ?? [], quantity ?? []]
                          .flat()
                          .join(' × ')}
                      </span>
                    ))}
                  </button>
                ))}
              </div>
            </>
          )}
        </Loaded>
      )}
      <div className="panel narrow">
        <Editor<Location>
          path=""
          toBody={(place) => ({ ...place, preOrderDays: place.preOrderDays ?? LIMITS.daysAhead })}
        >
          <NumberField
            name="preOrderDays"
            label={t('Days ahead that guests can order')}
            description={t('From 6 to 28. Past six days, a card is charged at once.')}
            placeholder={`${LIMITS.daysAhead}`}
            optional="absent"
          />
        </Editor>
      </div>
      {isShaping && (
        <ShapeSheet cycle={cycle ?? null} monday={monday} onClose={() => setShaping(false)} />
      )}
      {open && cycle && menu && (
        <DaySheet cycle={cycle} menu={menu} day={open} onClose={() => setOpen(null)} />
      )}
    </Page>
  );
}
