import { Button } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { ApiError, call } from '../../shared/api/client.js';
import { useSignIn } from '../../shared/staff/use-sign-in.js';
import { mount } from '../../shared/theme/mount.js';
import { t } from '../../shared/words/translate.js';
import { SignIn } from './sign-in.js';
import { StopCard } from './stop-card.js';
import { useCalledOff } from './use-called-off.js';
import { useSharedPosition } from './use-shared-position.js';
import '../../shared/menu/menu.css';
import '../../shared/theme/sheet.css';
import './courier.css';

const LOOK_EVERY_MS = 3_000;

function Courier({ demoToken }: { demoToken?: string }): ReactNode {
  const { token, isDemo, enter, leave } = useSignIn('courier', demoToken);
  return (
    <main className="page courier-page">
      <header>
        <h1>{t('Deliveries')}</h1>
        {token && (
          <Button variant="default" onClick={leave}>
            {isDemo ? t('Sign in') : t('Sign out')}
          </Button>
        )}
      </header>
      {isDemo && (
        <p className="quiet">
          {t('You are the demo’s courier. Sign in to deliver for your own restaurant.')}
        </p>
      )}
      {token ? <Stops key={token} token={token} /> : <SignIn onSignedIn={enter} />}
    </main>
  );
}

function Stops({ token }: { token: string }): ReactNode {
  const { data, error, failureCount, isPaused, refetch } = useQuery({
    queryKey: ['stops', token],
    queryFn: () => call('GET', '/deliveries', { token }),
    refetchInterval: LOOK_EVERY_MS,
  });
  const stops = data?.items ?? [];
  const calledOff = useCalledOff(data?.items);
  const sharing = useSharedPosition(
    token,
    stops.filter(({ status }) => status === 'on_the_way').map(({ orderId }) => orderId),
  );
  if (error instanceof ApiError && error.isFinal)
    return (
      <p className="notice" role="alert">
        {error.status === 403
          ? t('This account is not a courier’s.')
          : t('Your sign-in has ended.')}{' '}
        {t('Sign out, and in again.')}
      </p>
    );

  return (
    <>
      {(isPaused || failureCount > 0 || error) && (
        <p className="banner" role="alert">
          {t('No connection. This list may be out of date.')}
        </p>
      )}
      {sharing === 'refused' && (
        <p className="notice">
          {t('Your phone does not share its position, so guests cannot see how far you are.')}
        </p>
      )}
      {calledOff.stops.map((stop) => (
        <p key={stop.orderId} className="notice" role="alert">
          {t(
            '#{number} is no longer yours: it was cancelled or closed. If you have its food, bring it back.',
            { number: stop.number },
          )}
          <Button variant="default" size="md" onClick={() => calledOff.dismiss(stop)}>
            {t('OK')}
          </Button>
        </p>
      ))}
      {stops.map((stop) => (
        <StopCard
          key={stop.orderId}
          token={token}
          stop={stop}
          onEnding={() => calledOff.dismiss(stop)}
          onChanged={refetch}
        />
      ))}
      {stops.length === 0 && (
        <p className="empty">
          {data
            ? t('Nothing to deliver. Keep this page open: new deliveries show by themselves.')
            : t('Loading…')}
        </p>
      )}
    </>
  );
}

mount(Courier);
