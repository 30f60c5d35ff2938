import { Button, Group } from '@mantine/core';
import { useMemo, useState, type ReactNode } from 'react';
import type { MenuPageData } from '../../../api/pages/page-data.js';
import { LIMITS } from '../../../domain/limits.js';
import type { BasketLine } from '../../../domain/menu/choose.js';
import { GuestApi } from '../../shared/api/guest-api.js';
import { useKept } from '../../shared/api/storage.js';
import { daysAfter } from '../../shared/format/time.js';
import { useSession } from '../../shared/guests/session.js';
import { Masthead } from '../../shared/menu/masthead.js';
import { useMenu } from '../../shared/menu/use-menu.js';
import { BankCheck } from '../../shared/payments/bank-check.js';
import { mount } from '../../shared/theme/mount.js';
import { t } from '../../shared/words/translate.js';
import { DayMenu } from './day-menu.js';
import { useWeekOrdering, type Baskets } from './use-week-ordering.js';
import { WeekSheet } from './week-sheet.js';
import '../../shared/menu/menu.css';
import '../../shared/theme/sheet.css';
import './week.css';
const WEEK = 7;

function Week({ location: place, menu: first }: MenuPageData): ReactNode {
  const session = useSession();
  const api = useMemo(() => new GuestApi(place.id, session.token), [place.id, session.token]);
  const { menu, isOffline } = useMenu(api, first);
  const [kept, setBaskets] = useKept<Baskets>(`week.${place.id}`, {}, { isShared: true });
  const [week, setWeek] = useState(0);
  const [isPaying, setPaying] = useState(false);
  const days = Array.from({ length: (place.preOrderDays ?? LIMITS.daysAhead) + 1 }, (_, ahead) =>
    daysAfter(menu.day, ahead),
  );
  const baskets = Object.fromEntries(
    days.flatMap((day) => (kept[day]?.length ? [[day, kept[day]]] : [])),
  );
  const change = (day: string, lines: BasketLine[]): void =>
    setBaskets({ ...baskets, [day]: lines });
  const ordering = useWeekOrdering(api, (day) => change(day, []));
  const count = Object.keys(baskets).length;

  return (
    <>
      <Masthead location={place} isOffline={isOffline} subtitle={t('Order ahead')}>
        <Button component="a" href={`/order/${place.id}`} variant="default" radius="xl" flex="none">
          {t('Today')}
        </Button>
      </Masthead>
      <main className="page">
        {days.length > WEEK && (
          <Group grow mt="sm">
            <Button
              variant="default"
              data-repeats
              disabled={week === 0}
              onClick={() => setWeek(week - 1)}
            >
              {t('Week before')}
            </Button>
            <Button
              variant="default"
              data-repeats
              disabled={(week + 1) * WEEK >= days.length}
              onClick={() => setWeek(week + 1)}
            >
              {t('Week after')}
            </Button>
          </Group>
        )}
        {days.slice(week * WEEK, (week + 1) * WEEK).map((day) => (
          <DayMenu
            key={day}
            api={api}
            day={day}
            lines={baskets[day] ?? []}
            onChange={(lines) => change(day, lines)}
          />
        ))}
        {count > 0 && (
          <Button className="order-the-week" size="lg" fullWidth onClick={() => setPaying(true)}>
            {t('{count, plural, one {Order for # day} other {Order for # days}}', { count })}
          </Button>
        )}
      </main>
      {(isPaying || ordering.checkout.isPlacing) && (
        <WeekSheet
          api={api}
          place={place}
          account={session.account}
          baskets={baskets}
          ordering={ordering}
          onClose={() => setPaying(false)}
        />
      )}
      {ordering.checkout.challenged && (
        <BankCheck
          fields={place.cardFields}
          order={ordering.checkout.challenged}
          onAnswered={ordering.checkout.answered}
        />
      )}
    </>
  );
}

mount(Week);
