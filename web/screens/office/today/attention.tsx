import { useState, type ReactNode } from 'react';
import { Link } from 'react-router';
import type { CaseView } from '../../../../api/routes/orders/cases.js';
import type { LivePass } from '../../../shared/staff/use-pass.js';
import { t } from '../../../shared/words/translate.js';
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
      item('cases', t('There are more cases'), t('These were the newest.'), 'cases', t('See all')),
    devices.data
      ?.filter(({ isOffline }) => isOffline)
      .map(({ id, name, seenAt }) =>
        item(
          id,
          t('{name} is offline', { name }),
          seenAt
            ? t('Last heard at {time}. Check its power and Wi-Fi.', { time: when(seenAt) })
            : t('Check its power and Wi-Fi.'),
          'screens',
          t('Pair another'),
        ),
      ),
    printers.data?.map(({ station, fault }) => {
      const name = place.stations.find(({ id }) => id === station)?.name ?? station;
      return (
        fault &&
        item(
          station,
          t('The printer at {station} is not ready', { station: name }),
          fault,
          'kitchen',
          t('Printer settings'),
        )
      );
    }),
    low.length > 0 &&
      item(
        'stock',
        t('Low stock'),
        low.length > NAMES_SHOWN
          ? t('{names} and {count} more', {
              names: low.slice(0, NAMES_SHOWN),
              count: low.length - NAMES_SHOWN,
            })
          : low.join(', '),
        'reorder',
        t('Reorder'),
      ),
  ]
    .flat()
    .filter(Boolean);

  return (
    <Panel title={t('Needs you')}>
      <Problem error={readings.find(({ error }) => error)?.error ?? null} />
      {items.length > 0 ? (
        <ul className="plain">{items}</ul>
      ) : (
        <p className="nothing">
          {readings.every(({ data }) => data)
            ? t('Nothing. Screens, printers and stock are in order.')
            : t('Checking…')}
        </p>
      )}
      {closing && <ResolveSheet open={closing} onClose={() => setClosing(null)} />}
    </Panel>
  );
}
