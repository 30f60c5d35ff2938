/** Gives a manager's PIN, or null if nobody gave one. `why` is the refusal's own sentence. */
export type AskForPin = (why: string) => Promise<string | null>;

/** Set by a screen that can ask, for as long as it is shown. */
export const approval: { ask: AskForPin | null } = { ask: null };
