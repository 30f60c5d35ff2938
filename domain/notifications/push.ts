import { shorten } from './templates.js';

/** As a browser gives it. */
export interface PushTarget {
  endpoint: string;
  keys: { p256dh: string; auth: string };
}

/** What the service worker shows. */
export interface PushNote {
  title: string;
  body: string;
  url: string;
  /** A note replaces the one before it that has its tag. */
  tag: string;
}

export const BROWSERS_PER_ORDER = 3;

/** What is left of a push service's 4,096 bytes after encryption. */
const PAYLOAD_BYTES = 3993;

/** Those of Chrome, Chromium, Firefox, Safari and Edge. */
const PUSH_SERVICE =
  /^https:\/\/(fcm\.googleapis\.com|jmt17\.google\.com|([a-z\d-]+\.)+(push\.services\.mozilla\.com|push\.apple\.com|notify\.windows\.com))\/[!-~]*$/;

/** Guards against SSRF: a guest supplies the endpoint, and the worker posts to it. */
export function isPushService(endpoint: string): boolean {
  return PUSH_SERVICE.test(endpoint);
}

/** Null if it is too large even with its words cut short. */
export function payloadOf(note: PushNote): string | null {
  const payload = JSON.stringify({
    ...note,
    title: shorten(note.title, 200),
    body: shorten(note.body, 200),
  });
  return new TextEncoder().encode(payload).length <= PAYLOAD_BYTES ? payload : null;
}
