import { createContext, use } from 'react';
import type { Me } from '../../../../schemas/staff.js';
import { hasRight, RECORD_RIGHTS, type Right } from '../../../../domain/staff/access.js';
import type { Location } from '../../../../domain/locations/location.js';
import { download } from '../../../shared/api/download.js';
import { callUnchecked, type Call, type CheckedCall } from '../../../shared/api/client.js';
import type { Method } from '../../../shared/api/contract.js';
import { money } from '../../../shared/format/money.js';
import { whenIn } from '../../../shared/format/time.js';

/** Who is signed in. A page that is about no location needs no more than this. */
export class Session {
  constructor(
    readonly token: string,
    readonly me: Me,
  ) {}

  /** A path of the API. */
  readonly resolve = (path: string): string => this.pathOf(path);

  readonly call: CheckedCall<string> = (method: Method, path: string, how: Call = {}) =>
    callUnchecked(method, this.resolve(path), { ...how, token: this.token });

  readonly download = (path: string): Promise<void> => download(this.resolve(path), this.token);

  protected pathOf(path: string): string {
    return path;
  }
}

/** All the locations where someone works. An admin's are of several organisations. */
export interface Workplaces {
  open: Location[];
  /** Those that have closed, whose records can still be read. */
  closed: Location[];
}

/** Who is signed in, and at which of their locations they are looking. */
export class Office extends Session {
  /** This and `closed` are those of this location's organisation. */
  readonly places: Location[];
  readonly closed: Location[];
  /** Such as `/organisations/default`. */
  readonly organisationPath: `/organisations/${string}`;

  constructor(
    session: Session,
    readonly place: Location,
    readonly workplaces: Workplaces,
    /** The menu's pages then work on the master menu, with this location's currency and stations. */
    readonly isMaster = false,
  ) {
    super(session.token, session.me);
    const isSister = ({ organisation }: Location): boolean => organisation === place.organisation;
    this.places = workplaces.open.filter(isSister);
    this.closed = workplaces.closed.filter(isSister);
    this.organisationPath = `/organisations/${place.organisation}`;
  }

  get isClosed(): boolean {
    return this.closed.includes(this.place);
  }

  readonly may = (right: Right): boolean =>
    hasRight(this.me, right) &&
    (!this.isClosed || [...RECORD_RIGHTS, 'manage_staff'].includes(right));

  /** Another page of this location's office. On the master menu, the menu's pages are its own. */
  readonly link = (page: string): string =>
    `/${this.place.id}/${this.isMaster && MENU_PAGE.test(page) ? 'master/' : ''}${page}`;

  readonly money = (amount: number): string => money(amount, this.place.currency);

  readonly when = (at: string): string => whenIn(this.place.timeZone, at, Date.now());

  /** A path with no leading slash is under this location. */
  protected override pathOf(path: string): string {
    if (path.startsWith('/')) return path;
    if (this.isMaster && /^(menu\/|images$|ingredients$)/.test(path))
      return `${this.organisationPath}/${path}`;
    return `/locations/${this.place.id}${path && '/'}${path}`;
  }
}

const MENU_PAGE = /^(dishes|menu-)/;

export const OfficeContext = createContext<Session | null>(null);

export function useSession(): Session {
  const session = use(OfficeContext);
  // Not translated: for programmers.
  if (!session) throw new Error('This belongs inside the office.');
  return session;
}

export function useOffice(): Office {
  const office = useSession();
  // Not translated: for programmers.
  if (!(office instanceof Office)) throw new Error("This belongs inside a location's office.");
  return office;
}
