import type { Context } from './context.js';

// What keeps two requests for the same change apart, whichever use case they call.

/** Runs `work` while no other request holds `name`. Null, at once, if one does. */
export function oneAtATime<Outcome>(
  { store }: Context,
  name: string,
  work: () => Promise<Outcome>,
): Promise<Outcome | null> {
  return store.saveLocks.holding(name, work);
}

/** As `oneAtATime`, but a repeat gets the stored outcome of the first request, if that was final. */
export function onlyOnce<Outcome extends object>(
  context: Context,
  requestId: string,
  work: () => Promise<Outcome>,
  isFinal: (outcome: Outcome) => boolean,
): Promise<Outcome | null> {
  const { answers } = context.store;
  return oneAtATime(context, requestId, async () => {
    const earlier = (await answers.find(requestId)) as Outcome | null;
    if (earlier) return earlier;
    const first = await work();
    if (isFinal(first)) await answers.keep(requestId, first);
    return first;
  });
}
