import { useQuery } from '@tanstack/react-query';
import type { PublicLocation } from '../../../api/pages/page-data.js';
import type { ChannelsView } from '../../../schemas/notifications.js';
import { call } from '../api/client.js';

/** Push is the same everywhere, but mail and texts depend on the location. */
export function useChannels(locationId?: string): ChannelsView | undefined {
  return useQuery({
    queryKey: ['channels', locationId],
    queryFn: () =>
      call('GET', `/notification-channels?${locationId ? `location=${locationId}` : ''}`),
    staleTime: Infinity,
  }).data;
}

/** In test mode a text that cannot be sent is still worth seeing, among the notifications. */
export function useCanText({ id, isTestMode }: PublicLocation): boolean {
  return useChannels(id)?.sms === true || isTestMode;
}
