import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useAll, useRead } from '../kit/data.js';
import { useOffice } from '../kit/office.js';
import { Page, Panel, Problem } from '../kit/page.js';
import { Tag } from '../kit/table.js';
import { ImportMenu } from '../menu/files/import.js';
import { PairTablet } from '../locations/pair-tablet.js';

const LIVE = { everyMs: 3_000 };

/** Each step is ticked by what is true, so it does not matter who did it, or where. */
export function Guide(): ReactNode {
  const { place, link } = useOffice();
  const dishes = useRead('menu/items?limit=1');
  const devices = useAll('devices', LIVE);
  const orders = useRead('orders?limit=1', LIVE);
  const hasMenu = Boolean(dishes.data?.items.length);
  const hasTablet = devices.data?.some(({ pairedAt }) => pairedAt !== null) ?? false;
  const order = orders.data?.items[0];

  return (
    <Page title="Getting started" about="Four steps to a first order.">
      <div className="stack narrow">
        <Problem error={dishes.error ?? devices.error ?? orders.error} />
        <Step title="1. Set up the restaurant" isDone>
          <p>
            Check its <Link to={link('hours')}>hours</Link> and <Link to={link('tax')}>tax</Link>. A
            new restaurant is always open, and charges none.
          </p>
        </Step>
        <Step title="2. Import the menu" isDone={hasMenu}>
          {dishes.data && !hasMenu && <ImportMenu onImported={() => void dishes.refetch()} />}
          <p>
            {hasMenu ? 'See and change it under' : 'Or type it in, under'}{' '}
            <Link to={link('dishes')}>Dishes</Link>.
          </p>
        </Step>
        <Step title="3. Pair the kitchen’s tablet" isDone={hasTablet}>
          {hasTablet ? (
            <p>
              Pair more under <Link to={link('screens')}>Screens and tables</Link>.
            </p>
          ) : (
            <PairTablet />
          )}
        </Step>
        <Step title="4. Place a test order" isDone={order !== undefined}>
          {order ? (
            <p>
              <Link to={link(`orders/${order.id}`)}>Order {order.number}</Link> has come in. Bump it
              on the tablet, and hand it over. To take real money, go to{' '}
              <Link to={link('payments')}>Payments</Link>.
            </p>
          ) : (
            <>
              <p>Order as a guest would, and watch it arrive on the tablet.</p>
              {hasMenu ? (
                <Button component="a" href={`/order/${place.id}`} target="_blank">
                  Open the storefront
                </Button>
              ) : (
                <p className="quiet">This needs a menu first.</p>
              )}
            </>
          )}
        </Step>
      </div>
    </Page>
  );
}

function Step({
  isDone,
  ...panel
}: {
  title: string;
  isDone: boolean;
  children: ReactNode;
}): ReactNode {
  return <Panel {...panel} actions={isDone && <Tag tone="good">Done</Tag>} />;
}
