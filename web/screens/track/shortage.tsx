import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import type { OrderView } from '../../../domain/orders/view.js';
import type { GuestApi } from '../../shared/api/guest-api.js';
import { useAttempt } from '../../shared/api/use-attempt.js';
import { useNow, whenIn } from '../../shared/format/time.js';
import { Failure } from '../../shared/theme/failure.js';
import { t } from '../../shared/words/translate.js';

interface Props {
  api: GuestApi;
  order: OrderView;
  shortage: NonNullable<OrderView['shortage']>;
  timeZone: string;
  onChoose: (sheet: 'edit' | 'cancel') => void;
}

export function Shortage({ api, order, shortage, timeZone, onChoose }: Props): ReactNode {
  const now = useNow(60_000);
  const remove = shortage.lines.map(({ id, quantity }) => ({ id, quantity }));
  const dropping = useAttempt(() => api.edit(order.id, { add: [], remove, payments: [] }));
  const dishes = order.lines.map((line) => ({
    line,
    short: shortage.lines.find(({ id }) => id === line.id),
  }));
  const isEverything = dishes.every(({ line, short }) => short?.quantity === line.quantity);
  const deadline = whenIn(timeZone, shortage.decideBy, now);

  return (
    <section className="panel shortage" role="alert">
      <h3>{t('We are sorry, this has run out')}</h3>
      {dishes.map(
        ({ line, short }) =>
          short && (
            <p key={line.id}>
              <b>
                {short.quantity} × {line.name}
              </b>{' '}
              {line.parts
                ?.filter(({ id }) => short.missing.includes(id))
                .map(({ name }) => `(${name})`)
                .join(' ')}
            </p>
          ),
      )}
      <p>
        {isEverything
          ? t(
              'Please choose. If we have not heard by {time}, we cancel the order, and you pay nothing.',
              { time: deadline },
            )
          : t(
              'Please choose. If we have not heard by {time}, we make the rest, and you do not pay for this.',
              { time: deadline },
            )}
      </p>
      <Button size="md" onClick={() => onChoose('edit')}>
        {t('Choose something else')}
      </Button>
      {!isEverything && (
        <Button
          size="md"
          variant="default"
          loading={dropping.isPending}
          onClick={() => dropping.send()}
        >
          {t('Go on without it')}
        </Button>
      )}
      <Button size="md" variant="default" onClick={() => onChoose('cancel')}>
        {t('Cancel order')}
      </Button>
      <Failure error={dropping.error} />
    </section>
  );
}
