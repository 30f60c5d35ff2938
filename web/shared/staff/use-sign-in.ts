import { useState } from 'react';
import { signOut } from '../api/client.js';
import { useKept } from '../api/storage.js';

export interface SigningIn {
  token: string | undefined;
  isDemo: boolean;
  enter: (token: string) => void;
  /** Leads to the sign-in form, from the demo too. */
  leave: () => void;
}

/** A person's token on one screen. A visitor with no token gets the demo's, if there is one. */
export function useSignIn(screen: string, demoToken: string | undefined): SigningIn {
  const [kept, keep] = useKept<string | null>(`token.${screen}`, null);
  const [lent, setLent] = useState(demoToken);
  return {
    token: kept ?? lent,
    isDemo: kept === null && lent !== undefined,
    enter: keep,
    leave() {
      const forget = (): void => {
        keep(null);
        setLent(undefined);
      };
      if (kept === null) forget();
      else void signOut(kept).finally(forget);
    },
  };
}
