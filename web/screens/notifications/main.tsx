import { Button, NativeSelect } from '@mantine/core';
import { useInfiniteQuery } from '@tanstack/react-query';
import { useEffect, useState, type ReactNode } from 'react';
import type { PageData, PublicLocation } from '../../../api/pages/page-data.js';
import { ApiError, call } from '../../shared/api/client.js';
import { useNow } from '../../shared/format/time.js';
import { Paired } from '../../shared/staff/paired.js';
import { mount } from '../../shared/theme/mount.js';
import { NotificationRow } from './row.js';
import { STATUS_NAMES } from '../../shared/notifications/staff-words.js';
import { useChannels } from '../../shared/notifications/use-channels.js';
import { t } from '../../shared/words/translate.js';
import './notifications.css';

const MAX_PAGES = 10;
const FILTERS = [
  { value: '', label: t('All notifications') },
  ...Object.entries(STATUS_NAMES).map(([value, label]) => ({ value, label })),
];

interface Props {
  place: PublicLocation;
  token: string;
  unpair: () => void;
}

function Notifications({ place, token, unpair }: Props): ReactNode {
  const [status, setStatus] = useState('');
  const now = useNow(60_000);
  const { data, error, isPaused, hasNextPage, fetchNextPage, isFetchingNextPage } =
    useInfiniteQuery({
      queryKey: ['notifications', status],
      queryFn: ({ pageParam: cursor }) =>
        call(
          'GET',
          `/locations/${place.id}/notifications?${new URLSearchParams({ cursor, ...(status && { status }) })}`,
          { token },
        ),
      initialPageParam: '',
      getNextPageParam: ({ nextCursor }, pages) => (pages.length < MAX_PAGES ? nextCursor : null),
      refetchInterval: 5_000,
    });
  const isShutOut = error instanceof ApiError && [401, 403].includes(error.status);
  useEffect(() => {
    if (isShutOut) unpair();
  }, [isShutOut, unpair]);
  const notifications = data?.pages.flatMap(({ items }) => items);

  return (
    <>
      {(error !== null || isPaused) && (
        <p className="banner" role="alert">
          {t('This list may be out of date.')} {error?.message ?? t('There is no connection.')}
        </p>
      )}
      <main className="notifications">
        <header>
          <div>
            <h1>{t('Notifications')}</h1>
            {place.name} {place.isTestMode && <span className="tag warning">{t('Test mode')}</span>}
          </div>
          <NativeSelect
            aria-label={t('Status')}
            size="md"
            data={FILTERS}
            value={status}
            onChange={({ target }) => setStatus(target.value)}
          />
        </header>
        <ChannelsNote place={place} />
        {notifications?.length ? (
          <ul>
            {notifications.map((notification) => (
              <NotificationRow
                key={notification.id}
                notification={notification}
                timeZone={place.timeZone}
                now={now}
              />
            ))}
          </ul>
        ) : (
          <p className="empty">{notifications ? emptyWords(status) : t('Loading…')}</p>
        )}
        {hasNextPage && (
          <Button
            variant="default"
            size="md"
            loading={isFetchingNextPage}
            onClick={() => void fetchNextPage()}
          >
            {t('Show older notifications')}
          </Button>
        )}
      </main>
    </>
  );
}

function ChannelsNote({ place }: Pick<Props, 'place'>): ReactNode {
  const channels = useChannels(place.id);
  if (!channels) return null;
  const missing = [
    !channels.email && t('e-mail'),
    !channels.sms && t('texts'),
    !channels.pushKey && t('push messages'),
  ].filter(Boolean);
  return (
    missing.length > 0 && (
      <p>
        {t('Not set up: {channels}. What cannot be sent is only shown here.', {
          channels: missing.join(', '),
        })}
      </p>
    )
  );
}

function emptyWords(status: string): string {
  return status
    ? t('No notification has this status.')
    : t('No notifications yet. Place an order, and its confirmation appears here.');
}

function NotificationsPage(data: PageData): ReactNode {
  return (
    <Paired {...data} role="counter">
      {({ token }, unpair) => <Notifications place={data.location} token={token} unpair={unpair} />}
    </Paired>
  );
}

mount(NotificationsPage);
