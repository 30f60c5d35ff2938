import { Button, Progress } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { sum } from '../../../../domain/money.js';
import type { OrderView } from '../../../../domain/orders/view.js';
import { MINUTE } from '../../../../domain/time.js';
import type { LivePass } from '../../../shared/staff/use-pass.js';
import { whereTo } from '../../../shared/staff/words.js';
import { t } from '../../../shared/words/translate.js';
import { Action } from '../kit/action.js';
import { useOffice } from '../kit/office.js';
import { Panel } from '../kit/page.js';
import { Table, Tag } from '../kit/table.js';
import { STATUSES } from '../words.js';
import { isPastPromise } from '../../../../domain/orders/status.js';

interface Props {
  orders: OrderView[];
  now: number;
}

const SHOWN = 30;
/** A full bar. */
const BUSY_MINUTES = 30;

export function isLate({ status, firstPromisedAt }: OrderView, now: number): boolean {
  return isPastPromise({ status, firstPromisedAt: Date.parse(firstPromisedAt) }, now);
}

export function OpenOrders({ orders, now, pass }: Props & { pass: LivePass }): ReactNode {
  const { link, when, money, call } = useOffice();
  const rank = (order: OrderView): number =>
    Date.parse(order.firstPromisedAt) - (isLate(order, now) ? now : 0);
  const nextStep = (order: OrderView): ReactNode => {
    if (order.round?.isHeld) return t('Waits for its waiter');
    if (order.status === 'ORDER_PLACED')
      return (
        <Button size="xs" onClick={() => pass.tap(order, 'accept')}>
          {t('Accept')}
        </Button>
      );
    return (
      isLate(order, now) &&
      !order.isExpedited && (
        <Action
          size="xs"
          run={() => call('POST', `/orders/${order.id}/flags`, { body: { isExpedited: true } })}
        >
          {t('Expedite')}
        </Action>
      )
    );
  };
  return (
    <Panel
      title={t('Open orders')}
      about={
        orders.length > SHOWN &&
        t('The {shown} most urgent of {count}.', { shown: SHOWN, count: orders.length })
      }
    >
      <Table
        rows={orders.toSorted((a, b) => rank(a) - rank(b)).slice(0, SHOWN)}
        empty={t('Nothing is open. New orders show here by themselves.')}
        columns={[
          {
            title: t('Order'),
            cell: (order) => (
              <Link to={link(`orders/${order.id}`)}>
                #{order.number} · {whereTo(order)}
              </Link>
            ),
          },
          { title: t('Status'), cell: ({ status }) => STATUSES[status] },
          {
            title: t('Promised'),
            cell: (order) => (
              <>
                {when(order.firstPromisedAt)}{' '}
                {isLate(order, now) && (
                  <Tag tone="bad">
                    {t('{minutes} min late', {
                      minutes: Math.ceil((now - Date.parse(order.firstPromisedAt)) / MINUTE),
                    })}
                  </Tag>
                )}
              </>
            ),
          },
          { title: t('Total'), isNumber: true, cell: ({ totals }) => money(totals.total) },
          { title: '', cell: nextStep },
        ]}
      />
    </Panel>
  );
}

export function Stations({ orders, now }: Props): ReactNode {
  const { stations } = useOffice().place;
  const open = orders
    .flatMap(({ tickets }) => tickets)
    .filter(({ status }) => status === 'new' || status === 'cooking');
  return (
    <Panel title={t('Stations')}>
      {stations.map(({ id, name }) => {
        const tickets = open.filter(({ station }) => station === id);
        const minutes = Math.round(sum(tickets.map(({ estimateSeconds }) => estimateSeconds)) / 60);
        const late = tickets.filter(
          ({ fireAt, estimateSeconds }) => now > Date.parse(fireAt) + estimateSeconds * 1000,
        ).length;
        return (
          <div key={id} className="stack close">
            <p className="heading">
              <strong>{name}</strong>
              <span className="quiet">
                {tickets.length === 0
                  ? t('station|Clear')
                  : t('{count} open, {minutes} min of work', {
                      count: tickets.length,
                      minutes,
                    })}{' '}
                {late > 0 && <Tag tone="bad">{t('{count} late', { count: late })}</Tag>}
              </span>
            </p>
            <Progress
              aria-label={t('Load at {station}', { station: name })}
              value={Math.min(100, (100 * minutes) / BUSY_MINUTES)}
            />
          </div>
        );
      })}
    </Panel>
  );
}
