import { useState, type ReactNode } from 'react';
import { Link } from 'react-router';
import type { ReorderPointView } from '../../../../api/routes/purchasing/reorder.js';
import type { PurchaseView } from '../../../../schemas/purchasing.js';
import { costOf } from '../../../../domain/purchasing/purchase-order.js';
import { quantityText } from '../../../shared/format/quantity.js';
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
    title: 'Ingredient',
    cell: (point) => <Link to={link(`ingredients/${point.ingredient}`)}>{point.name}</Link>,
  };

  return (
    <Page
      title="Reorder"
      about="Each hour, Hotpass drafts orders for what has fallen to its reorder point."
    >
      {made && (
        <Panel title="Just ordered" about="A draft waits for approval.">
          <PurchaseTable rows={made} empty="Nothing more was needed." />
        </Panel>
      )}
      <Panel
        title="To order now"
        actions={
          <Action
            variant="filled"
            disabled={!low?.length}
            ask="Draft these orders? One within its supplier's approval limit is sent at once."
            run={() => call('POST', 'reorder')}
            onDone={({ items }) => setMade(items)}
          >
            Order now
          </Action>
        }
      >
        {unsupplied.length > 0 && (
          <p className="note">
            Low, and no supplier sells it: {unsupplied.map((each) => each.name).join(', ')}. Add it
            to a <Link to={link('suppliers')}>supplier</Link>, or buy it and record a delivery under{' '}
            <Link to={link('ingredients')}>ingredients</Link>.
          </p>
        )}
        <Table
          rows={{ ...points, data: low }}
          empty={
            <>
              {unsupplied.length > 0
                ? 'Nothing can be ordered from a supplier.'
                : 'Nothing needs ordering.'}{' '}
              See what is <Link to={link('purchases')}>on its way</Link>.
            </>
          }
          columns={[
            name,
            figure('Available', 'available'),
            { title: 'Order', cell: ({ packs, pack }) => `${packs} × ${packText(pack)}` },
            {
              title: 'From',
              cell: ({ supplier }) => suppliers?.find(({ id }) => id === supplier)?.name,
            },
            { title: 'Would come', cell: ({ expectedOn }) => dayText(expectedOn) },
            { title: 'Price', isNumber: true, cell: (point) => money(costOf(point)) },
          ]}
        />
      </Panel>
      <Panel
        title="Reorder points"
        about="The use until a delivery could come, plus a margin; and at least the ingredient's low level."
        actions={box}
      >
        {points.data?.[0]?.daysOfHistory === 0 && (
          <p className="note">
            There are no sales to go by yet, so only an ingredient with a low level is ordered.
          </p>
        )}
        <Table
          rows={found}
          empty={
            points.data?.length ? (
              'No ingredient matches.'
            ) : (
              <>
                List what your <Link to={link('suppliers')}>suppliers</Link> sell first.
              </>
            )
          }
          columns={[
            name,
            figure('Available', 'available'),
            figure('On order', 'onOrder'),
            figure('Use until delivery', 'leadTimeDemand'),
            figure('Margin', 'safetyMargin'),
            figure('Reorder at', 'reorderPoint'),
            figure('Fill up to', 'orderUpTo'),
          ]}
        />
      </Panel>
    </Page>
  );
}
