import { useMemo, type ComponentType, type ReactNode } from 'react';
import { Link } from 'react-router';
import { rich, t } from '../../../../shared/words/translate.js';
import { Office, OfficeContext, useOffice } from '../../kit/office.js';
import { pagesFor, type OfficePage } from '../../kit/section.js';
import { menuPages } from '../pages.js';

const LOCAL_ONLY = ['promo-codes', 'eighty-six'];

/** The menu's own pages, turned on the master menu. */
export const masterPages: OfficePage[] = [
  pagesFor('manage_organisation')(
    'master/followers',
    t('Who follows it'),
    async () => (await import('./followers.js')).Followers,
  ),
  ...menuPages
    .filter(({ path }) => !LOCAL_ONLY.includes(path))
    .map(({ path, title, Screen }) => ({
      path: `master/${path}`,
      title,
      right: 'manage_organisation' as const,
      Screen: () => <OnMasterMenu Screen={Screen} />,
    })),
].map((page) => ({ ...page, isForChains: true }));

function OnMasterMenu({ Screen }: { Screen: ComponentType }): ReactNode {
  const office = useOffice();
  const master = useMemo(() => new Office(office, office.place, office.workplaces, true), [office]);
  return (
    <OfficeContext value={master}>
      <p className="note">
        {rich(
          'This is the master menu. Changes reach <link>each location that follows it</link>.',
          {
            link: (words) => <Link to={office.link('master/followers')}>{words}</Link>,
          },
        )}
      </p>
      <Screen />
    </OfficeContext>
  );
}
