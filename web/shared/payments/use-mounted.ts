import { useEffect, useEffectEvent, useState } from 'react';
import { loaded, type BackEnd, type HostedSetup } from './back-end.js';
import { loadBackEnd } from './load.js';

interface Mounted<Widget> {
  widget: Widget | null;
  error: Error | null;
  retry: () => void;
}

/** Keeps one of a provider's widgets in an element for as long as the element is on the page. */
export function useMounted<Widget extends { destroy: () => void }>(
  setup: HostedSetup,
  holder: HTMLElement | null,
  mount: (backEnd: BackEnd, element: HTMLElement) => Promise<Widget | null>,
): Mounted<Widget> {
  const [widget, setWidget] = useState<Widget | null>(null);
  const [error, setError] = useState<Error | null>(null);
  const [tries, setTries] = useState(0);
  const mountIn = useEffectEvent(mount);

  useEffect(() => {
    if (!holder) return;
    // An element for each try, so that one that ends late cannot draw over the next.
    const element = holder.appendChild(document.createElement('div'));
    const mounting = loadBackEnd(setup).then((backEnd) =>
      element.isConnected ? mountIn(backEnd, element) : null,
    );
    loaded(mounting).then(
      (mounted) => element.isConnected && setWidget(mounted),
      (failure: unknown) => element.isConnected && failure instanceof Error && setError(failure),
    );
    return () => {
      element.remove();
      mounting.then((mounted) => mounted?.destroy()).catch(console.warn);
    };
  }, [setup, holder, tries]);

  return {
    widget,
    error,
    retry() {
      setError(null);
      setTries(tries + 1);
    },
  };
}
