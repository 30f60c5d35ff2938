import type { ReactNode } from 'react';
import { Link, useParams } from 'react-router';
import type { LineView, OrderView } from '../../../../domain/orders/view.js';
import { ApiError } from '../../../shared/api/client.js';
import { courierState, describeProblem, whereTo } from '../../../shared/staff/words.js';
import { t } from '../../../shared/words/translate.js';
import { Action } from '../kit/action.js';
import { useChange, useRead } from '../kit/data.js';
import { useOffice } from '../kit/office.js';
import { Figures, Loaded, Page, Panel } from '../kit/page.js';
import { Table, Tag } from '../kit/table.js';
import { who } from '../words.js';
import { OrderActions } from './order-actions.js';
import { Refunds } from '../payments/refunds.js';
import { StatusTag } from './status-tag.js';
import { hasPrinter } from '../../../../domain/locations/location.js';

const LIVE = { everyMs: 4_000 };

const TICKET_STATUSES = {
  held: t('ticket|Held'),
  new: t('New'),
  cooking: t('Cooking'),
  ready: t('Ready'),
  cancelled: t('Cancelled'),
};

const STRANDS = {
  status: t('Status'),
  money: t('Money'),
  stock: t('Stock'),
  notification: t('Notification'),
};

export function Order(): ReactNode {
  const { when, money, place, link } = useOffice();
  const path = `/orders/${encodeURIComponent(useParams().order ?? '')}` as const;
  return (
    <Loaded reading={useRead(path, LIVE)}>
      {(order) =>
        order.location !== place.id ? (
          <p className="nothing">{t('This order is another location’s.')}</p>
        ) : (
          <Page
            title={t(order.isCheck ? 'Check {number}' : 'Order {number}', { number: order.number })}
            about={
              <>
                {whereTo(order)} · {when(order.createdAt)} <StatusTag order={order} />{' '}
                {order.round && (
                  <Link to={link(`orders/${order.round.check}`)}>
                    {t('Its prices are on its check.')}
                  </Link>
                )}
              </>
            }
            actions={<OrderActions order={order} />}
          >
            <Figures
              figures={[
                [t('Total'), money(order.totals.total)],
                [t('Held'), money(order.payment.held)],
                [t('Charged'), money(order.payment.captured)],
                [t('Refunded'), money(order.payment.refunded)],
              ]}
            />
            <div className="panels">
              <div className="stack">
                <Dishes order={order} />
                <Refunds order={order} />
                <Guest order={order} />
                {!order.isCheck && <Tickets order={order} />}
              </div>
              <Timeline path={path} />
            </div>
          </Page>
        )
      }
    </Loaded>
  );
}

function Dishes({ order: { lines, totals, note, promoCode } }: { order: OrderView }): ReactNode {
  const { money } = useOffice();
  const sums = [
    { what: t('Discount {promoCode}', { promoCode: promoCode ?? '' }), amount: -totals.discount },
    { what: t('Fees'), amount: totals.fees },
    { what: t('Tax'), amount: totals.tax },
    { what: t('Tip'), amount: totals.tip },
  ].filter(({ amount }) => amount !== 0);
  return (
    <Panel title={t('Dishes')} about={note && `“${note}”`}>
      <Table<{ what: ReactNode; amount: number }>
        rows={[
          ...lines.map((line) => ({ what: <Line line={line} />, amount: line.subtotal })),
          ...sums,
        ]}
        empty={t('Every dish was removed.')}
        columns={[
          { title: t('Dish'), cell: ({ what }) => what },
          { title: t('Amount'), isNumber: true, cell: ({ amount }) => money(amount) },
        ]}
      />
    </Panel>
  );
}

function Line({
  line: { quantity, name, variantName, options, note },
}: {
  line: LineView;
}): ReactNode {
  return (
    <div>
      {quantity} × {name}
      <p className="quiet">
        {[variantName, ...options.map((option) => option.name), note && `“${note}”`]
          .filter(Boolean)
          .join(', ')}
      </p>
    </div>
  );
}

function Guest({ order }: { order: OrderView }): ReactNode {
  const reading = useRead(`/orders/${order.id}/customer`);
  const problem = order.delivery?.problem;
  return (
    <Panel title={t('Guest')} actions={courierState(order) && <Tag>{courierState(order)}</Tag>}>
      {reading.error instanceof ApiError && reading.error.status === 404 ? (
        <p className="quiet">
          {t((order.isCheck ?? order.round) ? 'No name was given.' : 'Their details were erased.')}
        </p>
      ) : (
        <Loaded reading={reading}>
          {({ name, email, phone, address }) => (
            <p className="letter">
              {[name, email, phone, address?.text, address?.postcode].filter(Boolean).join('\n')}
            </p>
          )}
        </Loaded>
      )}
      {problem && <p className="note">{describeProblem(problem)}</p>}
    </Panel>
  );
}

function Tickets({ order }: { order: OrderView }): ReactNode {
  const { place, call } = useOffice();
  const rows = order.tickets.map((ticket) => ({
    ...ticket,
    at: place.stations.find(({ id }) => id === ticket.station),
  }));
  return (
    <Panel title={t('Tickets')}>
      <Table
        rows={rows}
        empty={t('It has not gone to the kitchen.')}
        columns={[
          { title: t('Station'), cell: ({ at }) => at?.name ?? t('A station that was removed') },
          { title: t('Status'), cell: ({ status }) => TICKET_STATUSES[status] },
          {
            title: '',
            cell: ({ id, at }) =>
              at &&
              hasPrinter(at) && (
                <Action
                  size="xs"
                  run={() => call('POST', `/orders/${order.id}/tickets/${id}/reprint`)}
                >
                  {t('Reprint')}
                </Action>
              ),
          },
        ]}
      />
    </Panel>
  );
}

function Timeline({ path }: { path: `/orders/${string}` }): ReactNode {
  const { when } = useOffice();
  const reading = useRead(`${path}/timeline`, LIVE);
  const url = reading.data?.workflowUrl;
  return (
    <Panel title={t('Timeline')} actions={url && <WorkflowLink url={url} />}>
      <Loaded reading={reading}>
        {({ items }) => (
          <ol className="plain">
            {items.map(({ at, strand, what, by, byName }, index) => (
              <li key={index}>
                <div>
                  {what}
                  <p className="quiet">
                    {when(at)}
                    {by && ` · ${who(by, byName)}`}
                  </p>
                </div>
                <Tag tone={strand === 'money' ? 'good' : undefined}>{STRANDS[strand]}</Tag>
              </li>
            ))}
          </ol>
        )}
      </Loaded>
    </Panel>
  );
}

/** For an admin, following it also lets the Temporal Web UI decrypt what it shows. */
function WorkflowLink({ url }: { url: string }): ReactNode {
  const { may, call } = useOffice();
  const session = useChange(() => call('POST', '/codec/session', { isSentOnce: true }));
  const unlock = may('read_workflows') ? (): void => session.mutate() : undefined;
  return (
    <a href={url} target="_blank" rel="noreferrer" onClick={unlock} onAuxClick={unlock}>
      {t('Open its workflow')}
    </a>
  );
}
