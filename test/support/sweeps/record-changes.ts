import { appendFileSync } from 'node:fs';

/** Writes down each change that a page sends, and the code that sent it, for coverage.js. */
export async function recordChanges(context) {
  await context.exposeFunction('recordChange', (change) =>
    appendFileSync(`${process.env.TEST_DATA_DIR}/swept.jsonl`, `${JSON.stringify(change)}\n`),
  );
  await context.addInitScript(() => {
    Error.stackTraceLimit = 20;
    let isAfterTap = false;
    const note = ({ isTrusted, type, detail }) => {
      if (isTrusted) isAfterTap = type === 'click' && detail > 0;
    };
    for (const type of ['click', 'keydown']) addEventListener(type, note, { capture: true });

    const send = window.fetch;
    window.fetch = (url, init) => {
      const method = init?.method ?? 'GET';
      if (method !== 'GET') {
        const path = new URL(url, location.href).pathname;
        const hasKey = 'Idempotency-Key' in (init.headers ?? {});
        void window.recordChange({ method, path, hasKey, isAfterTap, stack: new Error().stack });
      }
      return send(url, init);
    };
  });
}
