/** Requests that may go without an idempotency key, each with the reason that makes it safe. */
export const SENT_ONCE = {
  'stores nothing': [
    '/(edit-)?quotes$',
    '/address-searches$',
    '/lookups$',
    '/preview$',
    'dryRun=true',
    '/invitations/read$',
    '/payment-accounts/[^/]+/test$',
  ],
  'keeps a basket, which the next save replaces': ['/carts(/[^/]+)?$'],
  'prints a copy that is marked as one': ['/reprint$'],
  'is typed by a programmer, with a key of its own': ['^POST /v1/graphql$'],
  'only signs in': ['^POST /v1/(accounts/)?tokens$', '/(pin|check)-tokens$', '/codec/session$'],
  'sets a state, which a repeat leaves as it is': [
    '^(PUT|DELETE) .*/(86/.+|portions/.+|rush)$',
    '/(flags|waste|resume)$',
    '/signals',
    '/positions$',
  ],
};

/** Has each of a test's actions wait for the sweep's own outage, in which typing would be lost. */
export const waitOutLostAnswers = (page) =>
  page.addLocatorHandler(page.locator('[data-losing-answers]'), () => undefined);

/**
 * Runs in the page. The server carries out every change, and its first two answers are lost. The page
 * must repeat the request unchanged, let nobody change the form meanwhile, and get the first answer.
 */
export function loseAnswers(sentOnce: string[]) {
  const realFetch = window.fetch;
  const attempts = new Map();
  let tapped;
  for (const type of ['click', 'submit'])
    addEventListener(
      type,
      ({ isTrusted, target }) => {
        if (isTrusted) tapped = target.closest('[role=dialog], form, section');
      },
      { capture: true },
    );
  const fault = (request, what) => console.error(`Lost answers: ${request} ${what}`);
  const outcomeOf = async (response) => {
    const body = await response.json().catch(() => ({}));
    return JSON.stringify({ ok: response.ok, id: body?.id, code: body?.code });
  };
  const losing = new Set();
  const markAsLosing = (key, isLosing) => {
    losing[isLosing ? 'add' : 'delete'](key);
    document.documentElement.toggleAttribute('data-losing-answers', losing.size > 0);
  };
  // As a user would who changes the form and sends it again: by typing, or with + and −.
  const canBeUsed = (control) => {
    control.focus({ preventScroll: true });
    return document.activeElement === control && control.ariaDisabled !== 'true';
  };

  window.fetch = async (url, init) => {
    const { method = 'GET', headers = {}, body } = init ?? {};
    const request = `${method} ${url}`;
    if (method === 'GET' || !String(url).startsWith('/v1/') || body instanceof Blob)
      return realFetch(url, init);
    const key = headers['Idempotency-Key'];
    if (!key) {
      if (!sentOnce.some((pattern) => new RegExp(pattern).test(request)))
        fault(request, 'has no idempotency key. Send it with `call`, or add it to SENT_ONCE.');
      return realFetch(url, init);
    }

    const attempt = attempts.get(key) ?? { request, body, form: tapped, lost: 0 };
    attempts.set(key, attempt);
    if (attempt.request !== request || attempt.body !== body)
      fault(request, 'changed when repeated.');
    const form = attempt.form ?? document.querySelector('[role=dialog]') ?? document;
    if (attempt.lost === 2 && !attempt.isSettled) {
      const usable = [...form.querySelectorAll('input, textarea, select, button')].find(canBeUsed);
      if (usable) fault(request, `is undecided, and yet its form can be used: ${usable.outerHTML}`);
    }

    // The demo's first page plays guests, who never repeat a checkout.
    markAsLosing(key, location.pathname !== '/');
    const response = await realFetch(url, init).catch((error) => {
      markAsLosing(key, false);
      throw error;
    });
    const isOpen = response.status >= 500 || response.status === 202;
    if (isOpen || attempt.lost === 2) setTimeout(markAsLosing, 50, key, false);
    if (isOpen) return response;
    const outcome = await outcomeOf(response.clone());
    attempt.outcome ??= outcome;
    const wasDeleted = method === 'DELETE' && [401, 404].includes(response.status);
    if (outcome !== attempt.outcome && !wasDeleted)
      fault(request, `answered ${attempt.outcome}, and its repeat ${outcome}.`);
    attempt.isSettled = attempt.lost === 2;
    if (attempt.isSettled) return response;
    attempt.lost += 1;
    throw new TypeError('The answer was lost.');
  };
}
