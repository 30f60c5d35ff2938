import type { BasketLine } from '../../../domain/menu/choose.js';
import type { AskedRound } from '../../../domain/tables/draft.js';
import type { CheckView } from '../../../domain/tables/view.js';
import { ApiError, randomId } from '../api/client.js';
import { useKept } from '../api/storage.js';
import { useAttempt, type Attempt } from '../api/use-attempt.js';
import { withLine } from '../menu/lines.js';
import type { CheckApi } from './check-api.js';

type Lines = AskedRound['lines'];
export type Place = Pick<Lines[number], 'seat' | 'course'>;

/** The drafts of so many checks are kept, so that a waiter can be called away from several. */
const DRAFTS_KEPT = 10;

export interface Round {
  lines: Lines;
  at: (place: Place) => BasketLine[];
  /** Replaces the lines of one seat and course. */
  set: (place: Place, lines: BasketLine[]) => void;
  add: (place: Place, line: BasketLine) => void;
  sending: Attempt;
}

/** A round that is being put together. It keeps its idempotency key, so a reload cannot send it twice. */
export function useRound(api: CheckApi, name: string, onSent: (check: CheckView) => void): Round {
  const [drafts, keep] = useKept<{ id: string; key: string; lines: Lines }[]>(name, []);
  const { key = '', lines = [] } = drafts.find(({ id }) => id === api.id) ?? {};
  const replace = (next: Lines): void =>
    keep(
      [
        ...drafts.filter(({ id }) => id !== api.id),
        ...(next.length > 0 ? [{ id: api.id, key: randomId(), lines: next }] : []),
      ].slice(-DRAFTS_KEPT),
    );
  const isAt = ({ seat, course }: Place, line: Place): boolean =>
    line.seat === seat && line.course === course;
  const at = (place: Place): Lines => lines.filter((line) => isAt(place, line));
  const set = (place: Place, own: BasketLine[]): void =>
    replace([
      ...lines.filter((line) => !isAt(place, line)),
      ...own.map((line) => ({ ...line, ...place })),
    ]);

  const sending = useAttempt(
    () =>
      api.addRound({ lines }, key).catch((error: unknown) => {
        // A refusal stays with its key, and the dish may be back by the next try.
        if (error instanceof ApiError && error.isFinal) replace(lines);
        throw error;
      }),
    (check) => {
      replace([]);
      onSent(check);
    },
  );
  return { lines, at, set, add: (place, line) => set(place, withLine(at(place), line)), sending };
}
