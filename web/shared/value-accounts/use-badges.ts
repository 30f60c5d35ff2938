import { useQuery } from '@tanstack/react-query';
import type { PublicLocation } from '../../../api/pages/page-data.js';
import type { FundsView } from '../../../schemas/value-accounts.js';
import type { GuestApi } from '../api/guest-api.js';

/** Those of the guest who is signed in. */
export function useBadges(api: GuestApi, place: PublicLocation): FundsView[] {
  const isAsked = api.token !== undefined && place.valueAccounts?.areTaken === true;
  const { data } = useQuery({
    queryKey: ['account', 'badges', api.token],
    queryFn: async () => (await api.badges()).items,
    enabled: isAsked,
  });
  return (isAsked && data) || [];
}
