import { useEffect, useState } from 'react';
import { call } from '../../shared/api/client.js';

const SHARE_EVERY_MS = 10_000;

/** Shares the phone's position with the guests of these orders, and at no other time. */
export function useSharedPosition(token: string, orderIds: string[]): 'off' | 'on' | 'refused' {
  const [isRefused, setRefused] = useState(false);
  const ids = orderIds.join();

  useEffect(() => {
    if (ids === '') return;
    const share = (): void =>
      navigator.geolocation.getCurrentPosition(
        ({ coords: { latitude: lat, longitude: lng } }) => {
          setRefused(false);
          // One that is lost is followed by the next, and the list tells of a lost connection.
          void Promise.allSettled(
            ids.split(',').map((id) =>
              call('POST', `/deliveries/${id}/positions`, {
                token,
                body: { lat, lng },
                isSentOnce: true,
              }),
            ),
          );
        },
        () => setRefused(true),
        { enableHighAccuracy: true, timeout: SHARE_EVERY_MS, maximumAge: SHARE_EVERY_MS / 2 },
      );
    share();
    const timer = setInterval(share, SHARE_EVERY_MS);
    return () => clearInterval(timer);
  }, [token, ids]);

  return ids === '' ? 'off' : isRefused ? 'refused' : 'on';
}
