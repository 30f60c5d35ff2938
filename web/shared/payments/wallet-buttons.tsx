import { useEffect, useRef, useState, type ReactNode } from 'react';
import type { PublicLocation } from '../../../api/pages/page-data.js';
import type { HostedSetup, WalletOffer } from './back-end.js';
import { useMounted } from './use-mounted.js';

interface Props extends Pick<WalletOffer, 'amount' | 'begin'> {
  setup: HostedSetup;
  place: PublicLocation;
}

/** Apple Pay and Google Pay. If they do not load, the card fields still serve, so nothing is said. */
export function WalletButtons({ setup, place, amount, begin }: Props): ReactNode {
  const [holder, setHolder] = useState<HTMLElement | null>(null);
  const latest = useRef(begin);
  const { widget } = useMounted(setup, holder, (backEnd, element) =>
    backEnd.mountWallets(element, {
      amount,
      currency: place.currency,
      timeZone: place.timeZone,
      payee: place.name,
      begin: () => latest.current(),
    }),
  );
  useEffect(() => {
    latest.current = begin;
  });
  useEffect(() => widget?.setAmount(amount), [widget, amount]);

  return <div ref={setHolder} className="wallets" />;
}
