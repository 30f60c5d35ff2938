import { useQuery, useQueryClient } from '@tanstack/react-query';
import { useState } from 'react';
import type { AccountView } from '../../api/schemas/account.js';
import { ApiError, call } from '../api/client.js';
import { useKept } from '../api/storage.js';

export interface Session {
  /** Set only once the server has confirmed it, since a stale token would have a checkout refused. */
  token: string | undefined;
  account: AccountView | undefined;
  /** From the link in a password reset e-mail. */
  resetToken: string | null;
  start: (session: { token: string; account: AccountView } | null) => void;
}

export function useSession(): Session {
  const queries = useQueryClient();
  const [token, setToken] = useKept<string | null>('account', null);
  const [resetToken, setResetToken] = useState(() =>
    new URLSearchParams(location.hash.slice(1)).get('reset'),
  );
  const { data: account, error } = useQuery({
    queryKey: ['account', token],
    queryFn: () => call<AccountView>('GET', '/account', { token: token ?? undefined }),
    enabled: token !== null,
  });
  const isSignedIn =
    token !== null && account !== undefined && !(error instanceof ApiError && error.status === 401);

  return {
    token: isSignedIn ? token : undefined,
    account: isSignedIn ? account : undefined,
    resetToken,
    start(session) {
      if (session) queries.setQueryData(['account', session.token], session.account);
      setToken(session?.token ?? null);
      setResetToken(null);
      history.replaceState(null, '', location.pathname + location.search);
    },
  };
}
