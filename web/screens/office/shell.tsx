import { Burger, Button, NativeSelect } from '@mantine/core';
import { useNetwork } from '@mantine/hooks';
import { Suspense, useState, type ReactNode } from 'react';
import {
  Navigate,
  NavLink,
  Route,
  Routes,
  useBlocker,
  useLocation,
  useNavigate,
} from 'react-router';
import { t } from '../../shared/words/translate.js';
import { Action } from './kit/action.js';
import { named, type Option } from './kit/fields.js';
import { useOffice } from './kit/office.js';
import { Tag } from './kit/table.js';
import { SECTIONS } from './sections.js';
import { lendToken } from '../../shared/staff/paired.js';
import { ApprovalDialog } from '../../shared/staff/approval-dialog.js';
import type { Location } from '../../../domain/locations/location.js';
import {
  DEFAULT_ORGANISATION,
  type Organisation,
} from '../../../domain/organisations/organisation.js';
import { hasRight } from '../../../domain/staff/access.js';
import { useAll, useRead } from './kit/data.js';

export function Shell({ isDemo, onLeave }: { isDemo: boolean; onLeave: () => void }): ReactNode {
  const { me, place, places, workplaces, isClosed, may, link, call, token, organisationPath } =
    useOffice();
  const isOwn = place.organisation === DEFAULT_ORGANISATION;
  const organisation = useRead(isOwn ? null : organisationPath, { everyMs: 30_000 }).data;
  const others = useAll(may('manage_install') ? '/organisations' : null).data;
  const choices = [
    ...workplaces.open,
    ...workplaces.closed.map((each) => ({
      ...each,
      name: t('{name} (closed)', { name: each.name }),
    })),
  ];
  const isChain = places.length > 1 || place.followsMasterMenu === true;
  useAskBeforeLeaving();
  const [isOpen, setOpen] = useState(false);
  const navigate = useNavigate();
  const { online } = useNetwork();
  const [, , area = ''] = useLocation().pathname.split('/');
  const sections = Object.entries(SECTIONS)
    .map(([name, pages]) => ({
      name,
      pages: pages.filter(({ right, isForChains }) => may(right) && (isChain || !isForChains)),
    }))
    .filter(({ pages }) => pages.length > 0);
  const screen = me.role === 'counter' || me.role === 'kitchen' ? me.role : null;
  const pages = sections.flatMap((section) => section.pages);

  return (
    <div className="office">
      <header className="top">
        <Burger
          opened={isOpen}
          onClick={() => setOpen(!isOpen)}
          aria-label={t('Pages')}
          hiddenFrom="md"
        />
        {choices.length > 1 ? (
          <NativeSelect
            aria-label={t('Location')}
            data={byOrganisation(choices, others)}
            value={place.id}
            onChange={({ target }) =>
              void navigate(`/${target.value}/${area === 'master' ? 'dishes' : area}`)
            }
          />
        ) : (
          <strong>{place.name}</strong>
        )}
        {me.role === 'admin' && organisation && <Tag>{organisation.name}</Tag>}
        {place.paymentProvider === 'sandbox' && <Tag tone="warning">{t('Test mode')}</Tag>}
        {screen && (
          <Button
            component="a"
            href={`/${screen}/${place.id}`}
            onClick={() => lendToken(screen, place.id, token)}
          >
            {t(screen === 'counter' ? 'Open the till' : 'Open the kitchen screen')}
          </Button>
        )}
      </header>
      <ApprovalDialog />
      {!online && (
        <p className="banner" role="alert">
          {t('No connection. What you see may be out of date.')}
        </p>
      )}
      <nav aria-label={t('Office')} data-open={isOpen}>
        {sections.map(({ name, pages: listed }) => (
          <details
            key={name}
            name="section"
            open={listed.some(({ path }) => path.split('/')[0] === area)}
          >
            <summary>{name}</summary>
            {listed
              .filter(({ title }) => title)
              .map(({ path, title }) => (
                <NavLink key={path} to={link(path)} onClick={() => setOpen(false)}>
                  {title}
                </NavLink>
              ))}
          </details>
        ))}
        <footer>
          <span className="quiet">{me.name}</span>
          <Button variant="default" size="xs" onClick={onLeave}>
            {isDemo ? t('Sign in') : t('Sign out')}
          </Button>
        </footer>
      </nav>
      <main className="stack">
        {organisation?.isSuspended && (
          <p className="problem" role="status">
            {t(
              '{name} is suspended. It can finish open orders and read its records, but takes no new orders and changes nothing.',
              { name: organisation.name },
            )}
          </p>
        )}
        {isClosed && (
          <div className="note actions">
            {t('This location has closed. Its orders and reports can still be read.')}
            {hasRight(me, 'create_locations') && (
              <Action
                ask={t('It takes orders again, with its menu, staff and screens.')}
                run={() => call('POST', 'reopen')}
              >
                {t('Reopen')}
              </Action>
            )}
          </div>
        )}
        <Suspense fallback={<p className="nothing">{t('Loading…')}</p>}>
          <Routes>
            {pages.map(({ path, Screen }) => (
              <Route key={path} path={path} element={<Screen />} />
            ))}
            <Route
              path="*"
              element={
                pages[0] ? (
                  <Navigate to={link(pages[0].path)} replace />
                ) : (
                  <p className="nothing">{t('Your role has no pages in the office.')}</p>
                )
              }
            />
          </Routes>
        </Suspense>
      </main>
    </div>
  );
}

/** Grouped only for an admin who hosts others. */
function byOrganisation(
  places: Location[],
  others: Organisation[] = [],
): Option[] | { group: string; items: Option[] }[] {
  const groups = [...new Set(places.map(({ organisation }) => organisation))];
  if (groups.length === 1) return named(places);
  return groups.map((group) => ({
    group:
      group === DEFAULT_ORGANISATION
        ? t('Your own')
        : (others.find(({ id }) => id === group)?.name ?? group),
    items: named(places.filter(({ organisation }) => organisation === group)),
  }));
}

function useAskBeforeLeaving(): void {
  useBlocker(({ currentLocation, nextLocation }) => {
    const isUnsaved = document.querySelector('form[data-unsaved="true"]') !== null;
    return (
      isUnsaved &&
      currentLocation.pathname !== nextLocation.pathname &&
      !confirm(t('Leave without saving?'))
    );
  });
}
