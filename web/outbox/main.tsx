import { Button, NativeSelect } from '@mantine/core';
import { useInfiniteQuery } from '@tanstack/react-query';
import { useEffect, useState, type ReactNode } from 'react';
import type { PageData, PublicLocation } from '../../api/pages/page-data.js';
import type { NotificationView } from '../../api/schemas/notifications.js';
import { ApiError, call } from '../api/client.js';
import { useNow } from '../format/time.js';
import { useChannels } from '../messages/use-channels.js';
import { Paired } from '../staff/paired.js';
import { mount } from '../theme/mount.js';
import { Message } from './message.js';
import { STATUS_NAMES } from './words.js';
import './outbox.css';

const MAX_PAGES = 10;
const FILTERS = [
  { value: '', label: 'All messages' },
  ...Object.entries(STATUS_NAMES).map(([value, label]) => ({ value, label })),
];

interface Props {
  place: PublicLocation;
  token: string;
  unpair: () => void;
}

function Outbox({ place, token, unpair }: Props): ReactNode {
  const [status, setStatus] = useState('');
  const now = useNow(60_000);
  const { data, error, isPaused, hasNextPage, fetchNextPage, isFetchingNextPage } =
    useInfiniteQuery({
      queryKey: ['messages', status],
      queryFn: ({ pageParam: cursor }) =>
        call<{ items: NotificationView[]; nextCursor: string | null }>(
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
  const messages = data?.pages.flatMap(({ items }) => items);

  return (
    <>
      {(error !== null || isPaused) && (
        <p className="banner" role="alert">
          This list may be out of date. {error?.message ?? 'There is no connection.'}
        </p>
      )}
      <main className="outbox">
        <header>
          <div>
            <h1>Outbox</h1>
            {place.name} {place.isTestMode && <span className="tag warning">Test mode</span>}
          </div>
          <NativeSelect
            aria-label="Status"
            size="md"
            data={FILTERS}
            value={status}
            onChange={({ target }) => setStatus(target.value)}
          />
        </header>
        <ChannelsNote />
        {messages?.length ? (
          <ul>
            {messages.map((message) => (
              <Message key={message.id} message={message} timeZone={place.timeZone} now={now} />
            ))}
          </ul>
        ) : (
          <p className="empty">{messages ? emptyWords(status) : 'Loading…'}</p>
        )}
        {hasNextPage && (
          <Button
            variant="default"
            size="md"
            loading={isFetchingNextPage}
            onClick={() => void fetchNextPage()}
          >
            Show older messages
          </Button>
        )}
      </main>
    </>
  );
}

function ChannelsNote(): ReactNode {
  const channels = useChannels();
  if (!channels) return null;
  const missing = [
    !channels.email && 'e-mail',
    !channels.sms && 'texts',
    !channels.pushKey && 'push messages',
  ].filter(Boolean);
  return (
    missing.length > 0 && (
      <p>Not set up: {missing.join(', ')}. What cannot be sent is only shown here.</p>
    )
  );
}

function emptyWords(status: string): string {
  return status
    ? 'No message has this status.'
    : 'No messages yet. Place an order, and its confirmation appears here.';
}

function OutboxPage(data: PageData): ReactNode {
  return (
    <Paired {...data} role="counter">
      {({ token }, unpair) => <Outbox place={data.location} token={token} unpair={unpair} />}
    </Paired>
  );
}

mount(OutboxPage);
