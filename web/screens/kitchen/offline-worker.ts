// A service worker, so that a kitchen screen can be reloaded while the server is out of reach.
interface FetchEvent extends Event {
  request: Request;
  respondWith(response: Promise<Response>): void;
}

const WAIT_MS = 4_000;

addEventListener('fetch', (event) => {
  const { request } = event as FetchEvent;
  if (/^\/(kitchen|assets)\//.test(new URL(request.url).pathname))
    (event as FetchEvent).respondWith(freshOrKept(request));
});

async function freshOrKept(request: Request): Promise<Response> {
  const kept = await caches.match(request, { ignoreSearch: true, ignoreVary: true });
  if (!kept) return fetch(request);
  const fresh = await fetch(request.url, { signal: AbortSignal.timeout(WAIT_MS) }).catch(
    () => kept,
  );
  return fresh.status >= 500 ? kept : fresh;
}
