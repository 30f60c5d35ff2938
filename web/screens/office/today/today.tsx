import { useMemo, type ReactNode } from 'react';
import { Link } from 'react-router';
import { isClosed } from '../../../../domain/orders/status.js';
import { StaffApi } from '../../../shared/api/staff-api.js';
import { businessDay, useNow } from '../../../shared/format/time.js';
import { RushButton } from '../../../shared/staff/rush-dialog.js';
import { usePass } from '../../../shared/staff/use-pass.js';
import { rich, t } from '../../../shared/words/translate.js';
import { useChange, useRead } from '../kit/data.js';
import { useOffice } from '../kit/office.js';
import { Figures, Page, Problem } from '../kit/page.js';
import { Attention } from './attention.js';
import { isLate, OpenOrders, Stations } from './floor.js';
import { NetSales } from '../books/trend.js';

export function Today(): ReactNode {
  const { place, token, money, link } = useOffice();
  const api = useMemo(() => new StaffApi(place.id, token), [place.id, token]);
  const { mutate: readAllAgain } = useChange(() => Promise.resolve());
  const pass = usePass(api, 'office', readAllAgain);
  const now = useNow(5_000) + pass.clockOffset;
  const day = businessDay(place, now);
  const sales = useRead(`reports/trend?from=${day}&to=${day}`, { everyMs: 5_000 });
  const isNew = useRead('orders?limit=1').data?.items.length === 0;
  const orders = pass.orders.filter((order) => !isClosed(order));

  return (
    <Page title={t('Today')} actions={<RushButton api={api} timeZone={place.timeZone} />}>
      {isNew && orders.length === 0 && (
        <p className="note">
          {rich('No orders yet. <link>Four steps</link> lead to the first.', {
            link: (words) => <Link to={link('guide')}>{words}</Link>,
          })}
        </p>
      )}
      {pass.status === 'offline' && (
        <p role="alert" className="problem">
          {t('The live feed has stopped. These orders may be out of date.')}
        </p>
      )}
      {pass.complaint && (
        <p role="alert" className="problem">
          {pass.complaint}
        </p>
      )}
      <Problem error={sales.error} />
      {sales.data && <NetSales trend={sales.data} />}
      <Figures
        figures={[
          [t('Sales with tax'), sales.data ? money(sales.data.sales) : '…'],
          [t('Completed orders'), sales.data?.orders ?? '…'],
          [t('status|Open'), orders.length],
          [t('Late'), orders.filter((order) => isLate(order, now)).length],
        ]}
      />
      <div className="panels">
        <Attention pass={pass} />
        <Stations orders={orders} now={now} />
      </div>
      <OpenOrders orders={orders} now={now} pass={pass} />
    </Page>
  );
}
