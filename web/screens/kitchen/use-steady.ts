import { useEffect, useState } from 'react';

const STEADY_MS = 4_000;

/**
 * Keeps tickets from jumping under a finger. From a touch until some seconds after the last, those
 * on the screen keep their places, done or not, and new ones join at the end.
 */
export function useSteady(keys: string[]): { keys: string[]; touch: () => void } {
  const [frozen, setFrozen] = useState<{ keys: string[] } | null>(null);
  useEffect(() => {
    if (!frozen) return;
    const timer = setTimeout(() => setFrozen(null), STEADY_MS);
    return () => clearTimeout(timer);
  }, [frozen]);

  const shown = frozen ? [...new Set([...frozen.keys, ...keys])] : keys;
  return { keys: shown, touch: () => setFrozen({ keys: shown }) };
}
