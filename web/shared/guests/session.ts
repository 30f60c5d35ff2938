import { useWindowEvent } from '@mantine/hooks';
import { useQuery, useQueryClient } from '@tanstack/react-query';
import { useState } from 'react';
import type { AccountView } from '../../../schemas/account.js';
import { ApiError, call, TOKEN_ENDED } from '../api/client.js';
import { forgetKept, useKept } from '../api/storage.js';

export interface Session {
  /** Set only once the server has confirmed it, since a stale token would have a checkout refused. */
  token: string | undefined;
  account: AccountView | undefined;
  /** From the link in a password reset e-mail. */
  resetToken: string | null;
  wasErased: boolean;
  start: (session: { token: string; account: AccountView }) => void;
  /** Clears the guest's data from the device, which another guest may use next. */
  end: (how: 'signed_out' | 'erased') => void;
}

const OF_A_GUEST =
  /^(account|customer|filter|my-orders\..*|(basket|cart|check|checkout|week)\.(?!counter\.|kiosk\.).*)$/;

export function useSession(): Session {
  const queries = useQueryClient();
  const [token, setToken] = useKept<string | null>('account', null, { isShared: true });
  const [resetToken, setResetToken] = useState(resetTokenInAddress);
  const [wasErased, setErased] = useState(false);
  useWindowEvent('hashchange', () => setResetToken(resetTokenInAddress()));
  // Such as after a password reset elsewhere. The basket stays.
  useWindowEvent(
    TOKEN_ENDED,
    ({ detail }: CustomEvent<string>) => detail === token && setToken(null),
  );
  const { data: account, error } = useQuery({
    queryKey: ['account', token],
    queryFn: () => call('GET', '/account', { token: token ?? undefined }),
    enabled: token !== null,
  });
  const isSignedIn =
    token !== null && account !== undefined && !(error instanceof ApiError && error.status === 401);

  return {
    token: isSignedIn ? token : undefined,
    account: isSignedIn ? account : undefined,
    resetToken,
    wasErased,
    start(session) {
      queries.setQueryData(['account', session.token], session.account);
      setToken(session.token);
      setErased(false);
      setResetToken(null);
      history.replaceState(null, '', location.pathname + location.search);
    },
    end(how) {
      forgetKept(OF_A_GUEST);
      queries.removeQueries({ queryKey: ['account'] });
      setToken(null);
      setErased(how === 'erased');
    },
  };
}

function resetTokenInAddress(): string | null {
  return new URLSearchParams(location.hash.slice(1)).get('reset');
}
