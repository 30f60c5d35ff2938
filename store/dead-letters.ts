export const DEAD_LETTERS = 'dead-letters';
export const MAX_DEAD_LETTERS = 100_000;
/** Marks a replayed entry, which is for the one group that failed on it. */
export const ONLY_FOR = 'only_for_group';
