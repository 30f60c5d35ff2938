import { refuse, type Refused } from '../domain/refusal.js';
import { SECOND } from '../domain/time.js';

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

export type Guard = <Answer>(work: (aside: Aside) => Promise<Answer>) => Promise<Answer | Refused>;
/** Frees a request's concurrency slot while its body arrives, so that slow clients hold none. */
export type Aside = <Value>(wait: Promise<Value>) => Promise<{ value: Value } | Refused>;

/** Load shedding: answers 503 early. Work already begun continues, and a retry finds its result. */
export class Shedding {
  private ping: Promise<boolean> | undefined;

  constructor(private readonly db: { ping: () => Promise<void> }) {}

  /** Each route has its own concurrency limit, so a crowd at checkout cannot block cooks. */
  guard(atOnce = AT_ONCE): Guard {
    let underWay = 0;
    const aside: Aside = async (wait) => {
      underWay -= 1;
      const value = await wait.finally(() => (underWay += 1));
      return underWay > atOnce ? BUSY : { value };
    };
    return async (work) => {
      if (underWay >= atOnce) return BUSY;
      underWay += 1;
      const answer = work(aside).finally(() => (underWay -= 1));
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
