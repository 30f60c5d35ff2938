import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { rich, t } from '../../../shared/words/translate.js';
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
  const linkTo =
    (page: string) =>
    (words: ReactNode): ReactNode => <Link to={link(page)}>{words}</Link>;

  return (
    <Page title={t('Getting started')} about={t('Four steps to a first order.')}>
      <div className="stack narrow">
        <Problem error={dishes.error ?? devices.error ?? orders.error} />
        <Step title={t('1. Set up the restaurant')} isDone>
          <p>
            {rich(
              'Check its <hours>hours</hours> and <tax>tax</tax>. A new restaurant is always open, and charges none.',
              { hours: linkTo('hours'), tax: linkTo('tax') },
            )}
          </p>
        </Step>
        <Step title={t('2. Import the menu')} isDone={hasMenu}>
          {dishes.data && !hasMenu && <ImportMenu onImported={() => void dishes.refetch()} />}
          <p>
            {rich(
              hasMenu
                ? 'See and change it under <link>Dishes</link>.'
                : 'Or type it in, under <link>Dishes</link>.',
              { link: linkTo('dishes') },
            )}
          </p>
        </Step>
        <Step title={t('3. Pair the kitchen’s tablet')} isDone={hasTablet}>
          {hasTablet ? (
            <p>
              {rich('Pair more under <link>Screens and tables</link>.', {
                link: linkTo('screens'),
              })}
            </p>
          ) : (
            <PairTablet />
          )}
        </Step>
        <Step title={t('4. Place a test order')} isDone={order !== undefined}>
          {order ? (
            <p>
              {rich(
                '<order>Order {number}</order> has come in. Bump it on the tablet, and hand it over. To take real money, go to <payments>Payments</payments>.',
                {
                  number: order.number,
                  order: linkTo(`orders/${order.id}`),
                  payments: linkTo('payments'),
                },
              )}
            </p>
          ) : (
            <>
              <p>{t('Order as a guest would, and watch it arrive on the tablet.')}</p>
              {hasMenu ? (
                <Button component="a" href={`/order/${place.id}`} target="_blank">
                  {t('Open the storefront')}
                </Button>
              ) : (
                <p className="quiet">{t('This needs a menu first.')}</p>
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
  return <Panel {...panel} actions={isDone && <Tag tone="good">{t('Done')}</Tag>} />;
}
