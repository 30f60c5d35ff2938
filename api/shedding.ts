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
/** Gives up the request's place while it waits for its caller, so that slow callers fill none. */
export type Aside = <Value>(wait: Promise<Value>) => Promise<{ value: Value } | Refused>;

/** Answers 503 early, in place of a long wait. Work that has begun goes on, and a repeat finds it. */
export class Shedding {
  private ping: Promise<boolean> | undefined;

  constructor(private readonly db: { ping: () => Promise<void> }) {}

  /** Each route has places of its own, so that a crowd at checkout keeps no cook waiting. */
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
      // No deadline would suit both a menu and an import, so a slow request asks why it is slow.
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
      // An answer that came while this process was busy is read before the immediate runs.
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
