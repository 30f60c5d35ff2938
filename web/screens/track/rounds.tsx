import { Anchor } from '@mantine/core';
import { useQueries } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { sum } from '../../../domain/money.js';
import { isStopped } from '../../../domain/orders/status.js';
import type { OrderView } from '../../../domain/orders/view.js';
import { GuestApi } from '../../shared/api/guest-api.js';
import { money } from '../../shared/format/money.js';
import { recentOrders, trackingLink } from '../../shared/orders/my-orders.js';
import { GUEST_STATUSES } from '../../shared/words/words.js';
import { t } from '../../shared/words/translate.js';

/** Only this phone's rounds: a table's number is no secret, so it opens nobody else's order. */
export function Rounds({ order }: { order: OrderView }): ReactNode {
  const [mine] = useState(() =>
    recentOrders(order.location).filter(
      ({ table }) => table !== undefined && table === order.table,
    ),
  );
  const results = useQueries({
    queries: mine.map(({ id, accessToken }) => ({
      queryKey: ['round', id],
      queryFn: async () => ({
        ...(await new GuestApi(order.location, accessToken).order(id)),
        accessToken,
      }),
      refetchInterval: 10_000,
    })),
  });
  const rounds = results
    .flatMap(({ data }) => (data ? { ...data, ...(data.id === order.id && order) } : []))
    .filter((round) => !isStopped(round));
  if (rounds.length < 2) return null;

  return (
    <section className="panel" aria-label={t('This table’s rounds')}>
      <h3>
        {t('This table’s rounds')} ·{' '}
        {money(sum(rounds.map(({ totals }) => totals.total)), order.currency)}
      </h3>
      <ul className="lines">
        {rounds.map((round) => (
          <li key={round.id}>
            <div>
              <Anchor href={trackingLink(round)} underline="always" fw={650}>
                {t('Order {number}', { number: round.number })}
              </Anchor>
              <span className="quiet">
                {round.lines.map(({ quantity, name }) => `${quantity} × ${name}`).join(', ')}
              </span>
            </div>
            <span className="tag">{GUEST_STATUSES[round.status]}</span>
          </li>
        ))}
      </ul>
    </section>
  );
}
