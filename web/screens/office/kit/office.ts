import { createContext, use } from 'react';
import type { Me } from '../../../../schemas/staff.js';
import { hasRight, RECORD_RIGHTS, type Right } from '../../../../domain/staff/access.js';
import type { Location } from '../../../../domain/locations/location.js';
import { download } from '../../../shared/api/download.js';
import { callUnchecked, type Call, type CheckedCall } from '../../../shared/api/client.js';
import type { Method } from '../../../shared/api/contract.js';
import { money } from '../../../shared/format/money.js';
import { whenIn } from '../../../shared/format/time.js';

/** Who is signed in, and at which of their locations they are looking. */
export class Office {
  constructor(
    readonly token: string,
    readonly me: Me,
    readonly place: Location,
    readonly places: Location[],
    /** Those that have closed, whose records can still be read. */
    readonly closed: Location[],
  ) {}

  get isClosed(): boolean {
    return this.closed.includes(this.place);
  }

  readonly may = (right: Right): boolean =>
    hasRight(this.me, right) &&
    (!this.isClosed || [...RECORD_RIGHTS, 'manage_staff'].includes(right));

  /** A path of the API. One with no leading slash is under this location. */
  readonly resolve = (path: string): string =>
    path.startsWith('/') ? path : `/locations/${this.place.id}${path && '/'}${path}`;

  readonly call: CheckedCall<string> = (method: Method, path: string, how: Call = {}) =>
    callUnchecked(method, this.resolve(path), { ...how, token: this.token });

  readonly download = (path: string): Promise<void> => download(this.resolve(path), this.token);

  /** Another page of this location's office. */
  readonly link = (page: string): string => `/${this.place.id}/${page}`;

  readonly money = (amount: number): string => money(amount, this.place.currency);

  readonly when = (at: string): string => whenIn(this.place.timeZone, at, Date.now());
}

export const OfficeContext = createContext<Office | null>(null);

export function useOffice(): Office {
  const office = use(OfficeContext);
  // Not translated: for programmers.
  if (!office) throw new Error('This belongs inside the office.');
  return office;
}
