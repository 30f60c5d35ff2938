import { refuse, type Refused } from '../domain/refusal.js';
import { SECOND } from '../domain/time.js';
import { DEFAULT_ORGANISATION } from '../domain/organisations/organisation.js';

const AT_ONCE = 500;
const CHECK_EVERY = 2 * SECOND;
const PING_WITHIN = 3 * SECOND;

const BUSY = refuse(
  'unavailable',
  'Hotpass is very busy. Send the same request again in a moment.',
);
const NO_DATABASE = refuse(
  'unavailable',
  'The database is not answering. Send the same request again in a moment.',
);

export type Guard = <Answer>(work: (slot: Slot) => Promise<Answer>) => Promise<Answer | Refused>;

/** A request's place among those that its route may have under way. */
export interface Slot {
  /** Frees the slot while the request's body arrives, so that slow clients hold none. */
  aside: <Value>(wait: Promise<Value>) => Promise<{ value: Value } | Refused>;
  /** Refuses if this organisation, unless it is the default one, holds half of the slots already. */
  countFor: (organisation: string) => Refused | null;
}

/** Load shedding: answers 503 early. Work already begun continues, and a retry finds its result. */
export class Shedding {
  private ping: Promise<boolean> | undefined;

  constructor(private readonly db: { ping: () => Promise<void> }) {}

  /** Each route has its own concurrency limit, so a crowd at checkout cannot block cooks. */
  guard(atOnce = AT_ONCE): Guard {
    let underWay = 0;
    const byOrganisation = new Map<string, number>();
    const count = (organisation: string | undefined, change: number): void => {
      underWay += change;
      if (organisation !== undefined) countOf(organisation, change);
    };
    const countOf = (organisation: string, change = 0): number => {
      const held = (byOrganisation.get(organisation) ?? 0) + change;
      if (held === 0) byOrganisation.delete(organisation);
      else byOrganisation.set(organisation, held);
      return held;
    };
    return async (work) => {
      if (underWay >= atOnce) return BUSY;
      let holder: string | undefined;
      const isCrowded = (): boolean =>
        underWay > atOnce || (holder !== undefined && countOf(holder) > Math.ceil(atOnce / 2));
      const slot: Slot = {
        async aside(wait) {
          count(holder, -1);
          const value = await wait.finally(() => count(holder, 1));
          return isCrowded() ? BUSY : { value };
        },
        countFor(organisation) {
          if (holder !== undefined || organisation === DEFAULT_ORGANISATION) return null;
          countOf((holder = organisation), 1);
          return isCrowded() ? BUSY : null;
        },
      };
      count(holder, 1);
      const answer = work(slot).finally(() => count(holder, -1));
      // No one timeout suits every route, so a slow request is cut short only if MongoDB is down.
      let timer: NodeJS.Timeout | undefined;
      const outage = new Promise<Refused>((resolve) => {
        timer = setInterval(() => {
          void this.isDatabaseUp().then((isUp) => isUp || resolve(NO_DATABASE));
        }, CHECK_EVERY);
      });
      return Promise.race([answer, outage]).finally(() => clearInterval(timer));
    };
  }

  private isDatabaseUp(): Promise<boolean> {
    return (this.ping ??= new Promise<boolean>((resolve) => {
      // setImmediate lets a ping reply that arrived while the event loop was busy be read first.
      const timer = setTimeout(() => setImmediate(resolve, false), PING_WITHIN);
      void this.db
        .ping()
        .then(
          () => true,
          () => false,
        )
        .then(resolve)
        .finally(() => clearTimeout(timer));
    }).finally(() => (this.ping = undefined)));
  }
}
