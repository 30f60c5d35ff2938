import { useState, type ReactNode } from 'react';
import { Link } from 'react-router';
import type { ReorderPointView } from '../../../../api/routes/purchasing/reorder.js';
import type { PurchaseView } from '../../../../schemas/purchasing.js';
import { costOf } from '../../../../domain/purchasing/purchase-order.js';
import { quantityText } from '../../../shared/format/quantity.js';
import { rich, t } from '../../../shared/words/translate.js';
import { Action } from '../kit/action.js';
import { useAll } from '../kit/data.js';
import { useOffice } from '../kit/office.js';
import { Page, Panel } from '../kit/page.js';
import { Table, type Column } from '../kit/table.js';
import { useIngredients, sortedByName } from '../stock/data.js';
import { dayText } from '../stock/forecasts/days.js';
import { PurchaseTable } from './purchase-table.js';
import { packText } from '../stock/quantities.js';
import { useSearch } from '../stock/search.js';
import { useSuppliers } from './use-suppliers.js';

type Figure =
  'available' | 'onOrder' | 'leadTimeDemand' | 'safetyMargin' | 'reorderPoint' | 'orderUpTo';

const figure = (title: string, field: Figure): Column<ReorderPointView> => ({
  title,
  isNumber: true,
  cell: (point) => quantityText(point[field], point.unit),
});

export function Reorder(): ReactNode {
  const { call, link, money } = useOffice();
  const points = sortedByName(useAll('reorder-points'));
  const suppliers = useSuppliers().data;
  const [made, setMade] = useState<PurchaseView[] | null>(null);
  const { box, found } = useSearch(points);
  const low = points.data?.filter(({ packs }) => packs > 0);
  const unsupplied =
    useIngredients().data?.filter(
      ({ id, isLow }) => isLow && points.data?.every(({ ingredient }) => ingredient !== id),
    ) ?? [];
  const name: Column<ReorderPointView> = {
    title: t('Ingredient'),
    cell: (point) => <Link to={link(`ingredients/${point.ingredient}`)}>{point.name}</Link>,
  };

  return (
    <Page
      title={t('Reorder')}
      about={t('Each hour, Hotpass drafts orders for what has fallen to its reorder point.')}
    >
      {made && (
        <Panel title={t('Just ordered')} about={t('A draft waits for approval.')}>
          <PurchaseTable rows={made} empty={t('Nothing more was needed.')} />
        </Panel>
      )}
      <Panel
        title={t('To order now')}
        actions={
          <Action
            variant="filled"
            disabled={!low?.length}
            ask={t("Draft these orders? One within its supplier's approval limit is sent at once.")}
            run={() => call('POST', 'reorder')}
            onDone={({ items }) => setMade(items)}
          >
            {t('Order now')}
          </Action>
        }
      >
        {unsupplied.length > 0 && (
          <p className="note">
            {rich(
              'Low, and no supplier sells it: {names}. Add it to a <suppliers>supplier</suppliers>, or buy it and record a delivery under <ingredients>ingredients</ingredients>.',
              {
                names: unsupplied.map((each) => each.name),
                suppliers: (words) => <Link to={link('suppliers')}>{words}</Link>,
                ingredients: (words) => <Link to={link('ingredients')}>{words}</Link>,
              },
            )}
          </p>
        )}
        <Table
          rows={{ ...points, data: low }}
          empty={
            <>
              {unsupplied.length > 0
                ? t('Nothing can be ordered from a supplier.')
                : t('Nothing needs ordering.')}{' '}
              {rich('See what is <link>on its way</link>.', {
                link: (words) => <Link to={link('purchases')}>{words}</Link>,
              })}
            </>
          }
          columns={[
            name,
            figure(t('Available'), 'available'),
            { title: t('Order'), cell: ({ packs, pack }) => `${packs} × ${packText(pack)}` },
            {
              title: t('supplier|From'),
              cell: ({ supplier }) => suppliers?.find(({ id }) => id === supplier)?.name,
            },
            { title: t('Would come'), cell: ({ expectedOn }) => dayText(expectedOn) },
            { title: t('Price'), isNumber: true, cell: (point) => money(costOf(point)) },
          ]}
        />
      </Panel>
      <Panel
        title={t('Reorder points')}
        about={t(
          "The use until a delivery could come, plus a margin; and at least the ingredient's low level.",
        )}
        actions={box}
      >
        {points.data?.[0]?.daysOfHistory === 0 && (
          <p className="note">
            {t(
              'There are no sales to go by yet, so only an ingredient with a low level is ordered.',
            )}
          </p>
        )}
        <Table
          rows={found}
          empty={
            points.data?.length
              ? t('No ingredient matches.')
              : rich('List what your <link>suppliers</link> sell first.', {
                  link: (words) => <Link to={link('suppliers')}>{words}</Link>,
                })
          }
          columns={[
            name,
            figure(t('Available'), 'available'),
            figure(t('On order'), 'onOrder'),
            figure(t('Use until delivery'), 'leadTimeDemand'),
            figure(t('safety|Margin'), 'safetyMargin'),
            figure(t('Reorder at'), 'reorderPoint'),
            figure(t('Fill up to'), 'orderUpTo'),
          ]}
        />
      </Panel>
    </Page>
  );
}
