import { Button, NativeSelect, TextInput } from '@mantine/core';
import { useMutation, useQueries, useQueryClient } from '@tanstack/react-query';
import { useRef, useState, type ReactNode } from 'react';
import type { PublicLocation } from '../../../api/pages/page-data.js';
import { hourReader } from '../../../domain/locations/business-day.js';
import { sum } from '../../../domain/money.js';
import type { Basket } from '../../../domain/orders/checkout/quote.js';
import type { AccountView } from '../../../schemas/account.js';
import type { GuestApi } from '../../shared/api/guest-api.js';
import { fieldsIn } from '../../shared/format/form.js';
import { money } from '../../shared/format/money.js';
import { dayInWords, timeIn } from '../../shared/format/time.js';
import { trackingLink } from '../../shared/orders/my-orders.js';
import { CardEntry, type CardSource } from '../../shared/payments/card-entry.js';
import { useSavedCards } from '../../shared/payments/use-saved-cards.js';
import { paymentBy, waysOnAccount, waysToPay } from '../../shared/payments/ways.js';
import { Failure } from '../../shared/theme/failure.js';
import { Sheet } from '../../shared/theme/sheet.js';
import { useBadges } from '../../shared/value-accounts/use-badges.js';
import { t } from '../../shared/words/translate.js';
import { explain, language } from '../../shared/words/words.js';
import { timesQuery } from './day-menu.js';
import type { Baskets, WeekOrdering } from './use-week-ordering.js';
interface Props {
  api: GuestApi;
  place: PublicLocation;
  account: AccountView | undefined;
  baskets: Baskets;
  ordering: WeekOrdering;
  onClose: () => void;
}

export function WeekSheet({ api, place, account, baskets, ordering, onClose }: Props): ReactNode {
  const { currency, timeZone, cardFields } = place;
  const { checkout, placed } = ordering;
  const queries = useQueryClient();
  const days = Object.keys(baskets);
  const [chosenTimes, chooseTimes] = useState<Record<string, string>>({});
  const free = useQueries({ queries: days.map((day) => timesQuery(api, day)) }).map(
    ({ data = [] }) => data,
  );
  const wanted = days.map((day, index): Basket => ({
    type: 'pickup',
    lines: baskets[day] ?? [],
    scheduledFor: chosenTimes[day] ?? atLunch(free[index] ?? [], timeZone),
  }));
  const quotes = useQueries({
    queries: wanted.map((basket) => ({
      queryKey: ['cart', 'quote', basket, api.token],
      queryFn: () => api.quote(basket),
      enabled: basket.scheduledFor !== undefined,
    })),
  });
  const totals = quotes.map(({ data, error }) => (error ? undefined : data?.totals.total));

  const saved = useSavedCards(api, account !== undefined && cardFields !== null);
  const onAccount = waysOnAccount(place, useBadges(api, place));
  const ways = [
    ...onAccount.own,
    ...waysToPay(cardFields, { saved: saved?.cards }),
    ...onAccount.typed,
  ];
  const [chosenWay, chooseWay] = useState<string>();
  const way = ways.find(({ value }) => value === chosenWay) ?? ways[0];
  const source = useRef<CardSource>(null);

  // It stops at the first day that is refused. That day and those after it stay in the basket.
  const paying = useMutation({
    async mutationFn({ name = '', email }: { name?: string; email?: string }) {
      for (const [index, basket] of wanted.entries()) {
        const amount = totals[index] ?? 0;
        const token =
          amount > 0 ? await source.current?.token({ amount, currency, name, email }) : undefined;
        const payments = token === undefined ? [] : [paymentBy(way, token)];
        if (
          !(await ordering.place({
            ...basket,
            customer: { name, email, language },
            payments,
            expectedTotal: amount,
          }))
        )
          return;
      }
    },
    onSettled: () => void queries.invalidateQueries(),
  });
  const isBusy = paying.isPending || checkout.isPlacing;
  const isPriced = totals.every((total) => total !== undefined);

  return (
    <Sheet title={t('Your week')} onClose={onClose} isLocked={isBusy}>
      {placed.map((order) => (
        <Button
          key={order.id}
          component="a"
          href={trackingLink(order)}
          variant="default"
          flex="none"
        >
          {t('✓ {day}: order {number}', {
            day: dayInWords(order.day, 'short'),
            number: order.number,
          })}
        </Button>
      ))}
      {days.length === 0 ? (
        <p role="status" className="description">
          {t('Your week is ordered.')}
        </p>
      ) : (
        <form
          onSubmit={(event) => {
            event.preventDefault();
            if (isPriced && !isBusy) paying.mutate(fieldsIn(event.currentTarget));
          }}
        >
          <div className="fields" inert={checkout.isPlacing}>
            {days.map((day, index) => (
              <div key={day}>
                <NativeSelect
                  size="md"
                  label={[
                    dayInWords(day),
                    totals[index] === undefined ? [] : money(totals[index], currency),
                  ]
                    .flat()
                    .join(' · ')}
                  data={(free[index] ?? []).map((at) => ({
                    value: at,
                    label: timeIn(timeZone, at),
                  }))}
                  value={wanted[index]?.scheduledFor ?? ''}
                  error={free[index]?.length === 0 && t('No times are left on this day')}
                  onChange={({ target }) => chooseTimes({ ...chosenTimes, [day]: target.value })}
                />
                <Failure error={quotes[index]?.error ?? null} />
              </div>
            ))}
            <TextInput
              name="name"
              label={t('Your name')}
              size="md"
              autoComplete="name"
              required
              withAsterisk={false}
              pattern=".*\S.*"
              maxLength={100}
              defaultValue={account?.name}
            />
            <TextInput
              name="email"
              type="email"
              label={t('E-mail, for updates (optional)')}
              size="md"
              autoComplete="email"
              defaultValue={account?.email}
            />
            <CardEntry
              ref={source}
              fields={cardFields}
              ways={ways}
              way={way}
              onChange={chooseWay}
            />
            {place.preOrderDays !== undefined && (
              <p className="quiet">
                {t('A card is charged at once for what is more than six days ahead.')}
              </p>
            )}
          </div>
          <div className="sheet-foot">
            <Failure error={paying.error} />
            {checkout.refusal && (
              <p
                role="alert"
                className="notice"
              >{`${dayInWords(days[0] ?? '')}: ${explain(checkout.refusal)}`}</p>
            )}
            <Button type="submit" size="lg" flex={1} disabled={!isPriced || !way} loading={isBusy}>
              {isPriced
                ? t('Pay {total}', { total: money(sum(totals), currency) })
                : t('Cannot be ordered yet')}
            </Button>
          </div>
        </form>
      )}
    </Sheet>
  );
}

/** The first time from noon, or else the day's last. */
function atLunch(times: string[], timeZone: string): string | undefined {
  const hourOf = hourReader(timeZone);
  return times.find((at) => hourOf(Date.parse(at)) >= 12) ?? times.at(-1);
}
