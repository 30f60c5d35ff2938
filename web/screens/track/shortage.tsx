import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import type { OrderView } from '../../../domain/orders/view.js';
import type { GuestApi } from '../../shared/api/guest-api.js';
import { useAttempt } from '../../shared/api/use-attempt.js';
import { useNow, whenIn } from '../../shared/format/time.js';
import { Failure } from '../../shared/theme/failure.js';
import { words } from '../../shared/words/words.js';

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
      <h3>{words.shortage.title}</h3>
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
          ? words.shortage.elseCancelled(deadline)
          : words.shortage.elseDropped(deadline)}
      </p>
      <Button size="md" onClick={() => onChoose('edit')}>
        {words.shortage.swap}
      </Button>
      {!isEverything && (
        <Button
          size="md"
          variant="default"
          loading={dropping.isPending}
          onClick={() => dropping.send()}
        >
          {words.shortage.drop}
        </Button>
      )}
      <Button size="md" variant="default" onClick={() => onChoose('cancel')}>
        {words.track.cancel}
      </Button>
      <Failure error={dropping.error} />
    </section>
  );
}
