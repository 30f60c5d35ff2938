import { useEffect, useRef, useState } from 'react';

/** Stores this page and its files for the service worker. Browsers allow one only under HTTPS or on loopback. */
export async function keepForOffline(): Promise<void> {
  if (!('serviceWorker' in navigator)) return;
  const files = [...document.querySelectorAll('link[rel=stylesheet], link[rel=modulepreload]')].map(
    (link) => link.getAttribute('href') ?? '',
  );
  try {
    await navigator.serviceWorker.register('/offline.js', { scope: '/kitchen/' });
    const cache = await caches.open('kitchen');
    await cache.addAll([location.pathname, ...files]);
    const isOld = ({ url }: Request): boolean =>
      url.includes('/assets/') && !files.includes(new URL(url).pathname);
    await Promise.all((await cache.keys()).filter(isOld).map((request) => cache.delete(request)));
  } catch (error) {
    // Not translated: a log line.
    console.warn('This screen could not be stored for use offline', error);
  }
}

export function useStayAwake(): void {
  useEffect(() => {
    // The lock ends whenever the page is hidden, so it is asked for again each time.
    const ask = (): void => {
      if (!('wakeLock' in navigator) || document.hidden) return;
      // Not translated: a log line.
      navigator.wakeLock
        .request()
        .catch((error: unknown) => console.warn('This screen may fall asleep', error));
    };
    ask();
    document.addEventListener('visibilitychange', ask);
    return () => document.removeEventListener('visibilitychange', ask);
  }, []);
}

/** Chimes when a key appears that was not there before. False until a first touch allows sound. */
export function useChime(keys: string[], view: string): boolean {
  const [audio, setAudio] = useState<AudioContext | null>(null);
  const last = useRef({ keys, view });

  useEffect(() => {
    if (audio) return;
    const allow = (): void => setAudio(new AudioContext());
    const stop = new AbortController();
    for (const event of ['click', 'keydown'])
      addEventListener(event, allow, { signal: stop.signal });
    return () => stop.abort();
  }, [audio]);

  useEffect(() => {
    const isNews =
      last.current.view === view && keys.some((key) => !last.current.keys.includes(key));
    last.current = { keys, view };
    if (isNews && audio) chime(audio);
  });
  return audio !== null;
}

function chime(audio: AudioContext): void {
  for (const [index, frequency] of [880, 1320].entries()) {
    const at = audio.currentTime + index * 0.16;
    const [tone, volume] = [
      new OscillatorNode(audio, { frequency }),
      new GainNode(audio, { gain: 0 }),
    ];
    volume.gain.setValueAtTime(0.5, at).exponentialRampToValueAtTime(0.001, at + 0.7);
    tone.connect(volume).connect(audio.destination);
    tone.start(at);
    tone.stop(at + 0.7);
  }
}
