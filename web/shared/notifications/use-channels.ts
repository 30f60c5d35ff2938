import { useQuery } from '@tanstack/react-query';
import type { ChannelsView } from '../../../schemas/notifications.js';
import { call } from '../api/client.js';

export function useChannels(): ChannelsView | undefined {
  return useQuery({
    queryKey: ['channels'],
    queryFn: () => call('GET', '/notification-channels'),
    staleTime: Infinity,
  }).data;
}

/** In test mode a text that cannot be sent is still worth seeing, among the notifications. */
export function useCanText(isTestMode: boolean): boolean {
  return useChannels()?.sms === true || isTestMode;
}
