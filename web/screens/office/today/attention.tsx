import { useState, type ReactNode } from 'react';
import { Link } from 'react-router';
import type { CaseView } from '../../../../api/routes/orders/cases.js';
import type { LivePass } from '../../../shared/staff/use-pass.js';
import { useAll, useRead } from '../kit/data.js';
import { useOffice } from '../kit/office.js';
import { Panel, Problem } from '../kit/page.js';
import { CaseItem, ResolveSheet } from './cases.js';

const CASES_SHOWN = 10;
const NAMES_SHOWN = 6;

export function Attention({ pass }: { pass: LivePass }): ReactNode {
  const { link, when, place } = useOffice();
  const cases = useRead(`cases?limit=${CASES_SHOWN}`, { everyMs: 5_000 });
  const devices = useAll('devices', { everyMs: 10_000 });
  const printers = useAll('printers', {
    everyMs: 30_000,
  });
  const stock = useAll('ingredients', { everyMs: 30_000 });
  const [closing, setClosing] = useState<CaseView | null>(null);
  const readings = [cases, devices, printers, stock];
  const low = stock.data?.filter(({ isLow }) => isLow).map(({ name }) => name) ?? [];

  const item = (
    key: string,
    title: string,
    about: string,
    page: string,
    action: string,
  ): ReactNode => (
    <li key={key}>
      <div>
        <strong>{title}</strong>
        <p className="quiet">{about}</p>
      </div>
      <Link to={link(page)}>{action}</Link>
    </li>
  );
  const items = [
    cases.data?.items.map((open) => (
      <CaseItem key={open.id} open={open} pass={pass} onResolve={() => setClosing(open)} />
    )),
    cases.data?.nextCursor &&
      item('cases', 'There are more cases', 'These were the newest.', 'cases', 'See all'),
    devices.data
      ?.filter(({ isOffline }) => isOffline)
      .map(({ id, name, seenAt }) =>
        item(
          id,
          `${name} is offline`,
          `${seenAt ? `Last heard at ${when(seenAt)}. ` : ''}Check its power and Wi-Fi.`,
          'screens',
          'Pair another',
        ),
      ),
    printers.data?.map(({ station, fault }) => {
      const name = place.stations.find(({ id }) => id === station)?.name ?? station;
      return (
        fault &&
        item(station, `The printer at ${name} is not ready`, fault, 'kitchen', 'Printer settings')
      );
    }),
    low.length > 0 &&
      item(
        'stock',
        'Low stock',
        low.slice(0, NAMES_SHOWN).join(', ') +
          (low.length > NAMES_SHOWN ? ` and ${low.length - NAMES_SHOWN} more` : ''),
        'reorder',
        'Reorder',
      ),
  ]
    .flat()
    .filter(Boolean);

  return (
    <Panel title="Needs you">
      <Problem error={readings.find(({ error }) => error)?.error ?? null} />
      {items.length > 0 ? (
        <ul className="plain">{items}</ul>
      ) : (
        <p className="nothing">
          {readings.every(({ data }) => data)
            ? 'Nothing. Screens, printers and stock are in order.'
            : 'Checking…'}
        </p>
      )}
      {closing && <ResolveSheet open={closing} onClose={() => setClosing(null)} />}
    </Panel>
  );
}
