import { useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import {
  createBrowserRouter,
  RouterProvider,
  Navigate,
  Route,
  Routes,
  useLocation,
  useNavigate,
} from 'react-router';
import type { OfficePageData } from '../../../api/pages/page-data.js';
import type { Me } from '../../../schemas/staff.js';
import { hasRight } from '../../../domain/staff/access.js';
import type { Location } from '../../../domain/locations/location.js';
import { ApiError, call } from '../../shared/api/client.js';
import { useSignIn } from '../../shared/staff/use-sign-in.js';
import { Broken, mount } from '../../shared/theme/mount.js';
import { readAll } from './kit/data.js';
import { Office, OfficeContext, Session } from './kit/office.js';
import { Loaded } from './kit/page.js';
import { OrganisationsAlone } from './organisations/organisations.js';
import { Shell } from './shell.js';
import { Invited } from './start/invited.js';
import { NewLocation } from './start/new-location.js';
import { SignIn } from './start/sign-in.js';
import './office.css';

const CHECK_EVERY_MS = 30_000;

function Entrance({ demoToken }: OfficePageData): ReactNode {
  const { token, isDemo, enter, leave } = useSignIn('office', demoToken);
  const session = useQuery({
    queryKey: ['session', token],
    queryFn: () =>
      Promise.all([
        call('GET', '/me', { token }),
        readAll('/locations', token ?? ''),
        readAll('/locations?closed=true', token ?? ''),
      ]),
    enabled: token !== undefined,
    refetchInterval: CHECK_EVERY_MS,
  });
  const navigate = useNavigate();
  const invitation = new URLSearchParams(useLocation().hash.slice(1)).get('invitation');
  const join = (signedIn: string): void => {
    enter(signedIn);
    void navigate('/', { replace: true });
  };
  const isShutOut = session.error instanceof ApiError && session.error.isFinal;
  if (invitation) return <Invited token={invitation} onSignedIn={join} />;
  if (token === undefined || isShutOut) return <SignIn hasEnded={isShutOut} onSignedIn={enter} />;

  return (
    <Loaded reading={session}>
      {([me, open, closed]) => {
        const signedIn = new Session(token, me);
        const workplaces = { open, closed: hasRight(me, 'close_location') ? closed : [] };
        return (
          <Routes>
            {[...open, ...workplaces.closed].map((place) => (
              <Route
                key={place.id}
                path={`${place.id}/*`}
                caseSensitive
                element={
                  <OfficeContext key={place.id} value={new Office(signedIn, place, workplaces)}>
                    <Shell isDemo={isDemo} onLeave={leave} />
                  </OfficeContext>
                }
              />
            ))}
            <Route
              path="_new"
              element={
                <OfficeContext value={signedIn}>
                  <NewLocation {...workplaces} onMade={session.refetch} onSignOut={leave} />
                </OfficeContext>
              }
            />
            {hasRight(me, 'manage_install') && (
              <Route
                path="_organisations"
                element={
                  <OfficeContext value={signedIn}>
                    <OrganisationsAlone open={open} onSignOut={leave} />
                  </OfficeContext>
                }
              />
            )}
            <Route path="*" element={<Navigate to={`/${homeOf(me, open)}`} replace />} />
          </Routes>
        );
      }}
    </Loaded>
  );
}

/** An owner who has only the demo has yet to set up a restaurant. An admin may only host others. */
function homeOf(me: Me, places: Location[]): string {
  const real = places.filter(({ isDemo }) => !isDemo);
  const own = real.find(({ organisation }) => organisation === me.organisation);
  if (own) return own.id;
  if (!hasRight(me, 'create_locations')) return (real[0] ?? places[0])?.id ?? '_new';
  return real.length > 0 ? '_organisations' : '_new';
}

// Only a router of this kind can ask before Back leaves a form.
function OfficePage(data: OfficePageData): ReactNode {
  const [router] = useState(() =>
    createBrowserRouter([{ path: '*', element: <Entrance {...data} />, ErrorBoundary: Broken }], {
      basename: '/office',
    }),
  );
  return <RouterProvider router={router} />;
}

mount(OfficePage);
