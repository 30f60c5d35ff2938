import { useThrottledCallback } from '@mantine/hooks';
import { useQuery, useQueryClient } from '@tanstack/react-query';
import type { PublicMenu } from '../../../schemas/offer.js';
import type { GuestApi } from '../api/guest-api.js';
import { useFeed } from '../api/use-feed.js';

/** The menu that came with the page, read again whenever the restaurant says that it changed. */
export function useMenu(
  api: GuestApi,
  first: PublicMenu,
  { isAtTill = false } = {},
): { menu: PublicMenu; isOffline: boolean } {
  const queries = useQueryClient();
  // Opening times and happy hours send no frame.
  const { data: menu } = useQuery({
    queryKey: ['menu'],
    queryFn: () => api.menu(),
    initialData: first,
    select: isAtTill ? undefined : forGuests,
    staleTime: 10_000,
    refetchInterval: 60_000,
  });
  const refresh = useThrottledCallback(() => {
    for (const name of ['menu', 'cart']) void queries.invalidateQueries({ queryKey: [name] });
  }, 500);
  const status = useFeed(
    `menu:${api.locationId}`,
    undefined,
    ({ type }) => type !== 'heartbeat' && refresh(),
  );
  return { menu, isOffline: status === 'offline' };
}

function forGuests(menu: PublicMenu): PublicMenu {
  return { ...menu, items: menu.items.filter(({ hasOpenPrice }) => !hasOpenPrice) };
}
