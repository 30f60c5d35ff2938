import {
  STAFF_ROLES,
  worksEverywhere,
  type Actor,
  type Invitation,
  type Staff,
} from '../../domain/staff/access.js';
import { placesOf, type AuditEntry } from '../../domain/staff/audit.js';
import { refuse, type Refused } from '../../domain/refusal.js';
import type { Audit } from './audit.js';
import type { Collection } from '../mongo/collection.js';
import { isDuplicateKey, type Database } from '../mongo/database.js';
import { newId } from '../mongo/ids.js';
import { Invitations, LINK_IS_SPENT } from './invitations.js';
import { mapPage, type Page, type PageRequest } from '../../platform/page.js';
import type { Locations } from '../locations/locations.js';
import { ofOrganisation } from '../mongo/upcasts.js';
import { within, type StaffScope } from './staff-scope.js';

export interface StaffAccount extends Staff {
  passwordHash: string;
  /** Rises with each new password, which invalidates tokens issued under an earlier generation. */
  generation: number;
  /**
   * A keyed hash, whose key the database holds only encrypted. A slow hash would not protect so few
   * digits, and could not find a person by their PIN alone.
   */
  pinHash?: string;
}

export type Newcomer = Omit<StaffAccount, 'id' | 'generation'>;

export const EMAIL_IS_TAKEN = refuse(
  'conflict',
  'Someone on the staff already has this e-mail address.',
  'email',
);

const MAX_MANAGERS = 50;
const WORKING_EVERYWHERE = { $in: STAFF_ROLES.filter(worksEverywhere) };

export class StaffList {
  readonly invitations: Invitations;
  private readonly accounts: Collection<StaffAccount>;

  constructor(
    private readonly db: Database,
    private readonly audit: Audit,
    private readonly locations: Locations,
  ) {
    this.accounts = db.collection('staff', [
      [{ email: 1 }, { unique: true }],
      { locations: 1 },
      { organisation: 1, role: 1 },
      [{ pinHash: 1 }, { sparse: true }],
    ]);
    this.invitations = new Invitations(db, audit);
  }

  async get(id: string): Promise<Staff | null> {
    const account = await this.accounts.get(id);
    return account && withoutPassword(account);
  }

  async signedIn(claims: { staffId: string; generation: number }): Promise<Staff | null> {
    const account = await this.accounts.get(claims.staffId);
    return account?.generation === claims.generation ? withoutPassword(account) : null;
  }

  /**
   * The organisation's people with this PIN who work at any of the locations. Two are enough to
   * know that it is shared.
   */
  async withPin(pin: string, organisation: string, at: string[] | 'all'): Promise<Staff[]> {
    const worksThere =
      at === 'all' ? {} : { $or: [{ role: WORKING_EVERYWHERE }, { locations: { $in: at } }] };
    const found = await this.accounts.find(
      { pinHash: this.hashOf(pin), ...ofOrganisation(organisation), ...worksThere },
      { limit: 2 },
    );
    return found.map(withoutPassword);
  }

  setPin(staff: Staff, pin: string, by: Actor): Promise<void> {
    const $set = { pinHash: this.hashOf(pin), pinSetAt: Date.now() };
    return this.db.transaction(async (session) => {
      if (!(await this.accounts.update(staff.id, { $set }, { session }))) return;
      const entries = auditOf(staff, staff, by).map((entry) => ({
        ...entry,
        action: 'staff.pin_set',
      }));
      await this.audit.append(entries, session);
    });
  }

  async hasAdmin(): Promise<boolean> {
    return (await this.accounts.find({ role: 'admin' }, { limit: 1 })).length > 0;
  }

  async accountOf(email: string): Promise<StaffAccount | undefined> {
    return (await this.accounts.find({ email }, { limit: 1 }))[0];
  }

  async list(scope: StaffScope, request: PageRequest): Promise<Page<Staff>> {
    const page = await this.accounts.page(within(scope), { by: 'email', direction: 1 }, request);
    return mapPage(page, withoutPassword);
  }

  /** A location with no manager of its own is looked after by its organisation's owners or admins. */
  async inChargeOf(locationId: string): Promise<Staff[]> {
    const options = { limit: MAX_MANAGERS };
    const managers = await this.accounts.find({ role: 'manager', locations: locationId }, options);
    if (managers.length > 0) return managers.map(withoutPassword);
    const organisation = await this.locations.organisationOf(locationId);
    const above = { role: WORKING_EVERYWHERE, ...ofOrganisation(organisation) };
    return (await this.accounts.find(above, options)).map(withoutPassword);
  }

  /** Those with the stock role, or else whoever is in charge. */
  async keepingStockAt(locationId: string): Promise<Staff[]> {
    const keepers = await this.accounts.find(
      { role: 'stock', locations: locationId },
      { limit: MAX_MANAGERS },
    );
    return keepers.length > 0 ? keepers.map(withoutPassword) : this.inChargeOf(locationId);
  }

  async add(details: Newcomer, by: Actor, invitationId?: string): Promise<StaffAccount | Refused> {
    const account = { id: newId(), generation: 1, ...details };
    try {
      return await this.db.transaction(async (session) => {
        if (invitationId && !(await this.invitations.use(invitationId, session)))
          return LINK_IS_SPENT;
        await this.accounts.insert([{ _id: account.id, ...account }], session);
        await this.audit.append(auditOf(null, account, by), session);
        return account;
      });
    } catch (error) {
      if (!isDuplicateKey(error)) throw error;
      return EMAIL_IS_TAKEN;
    }
  }

  change(before: Staff, after: Staff, by: Actor): Promise<void> {
    return this.db.transaction(async (session) => {
      if (await this.accounts.update(before.id, { $set: after }, { session }))
        await this.audit.append(auditOf(before, after, by), session);
    });
  }

  /** Invalidates the person's existing tokens. */
  setPassword(
    staffId: string,
    passwordHash: string,
    { id, by }: Invitation,
  ): Promise<StaffAccount | Refused> {
    return this.db.transaction(async (session) => {
      const before = await this.accounts.get(staffId, session);
      if (!before || !(await this.invitations.use(id, session))) return LINK_IS_SPENT;
      const after = { ...before, passwordHash, generation: before.generation + 1 };
      await this.accounts.set(staffId, after, session);
      const entries = auditOf(before, after, by).map((entry) => ({
        ...entry,
        action: 'staff.password_set',
      }));
      await this.audit.append(entries, session);
      return after;
    });
  }

  remove(staff: Staff, by: Actor): Promise<void> {
    return this.db.transaction(async (session) => {
      await this.accounts.delete(staff.id, { session });
      await this.audit.append(auditOf(staff, null, by), session);
    });
  }

  private hashOf(pin: string): string {
    return this.db.fingerprint(`pin:${pin}`);
  }
}

export function withoutPassword({
  passwordHash,
  generation,
  pinHash,
  ...staff
}: StaffAccount): Staff {
  return staff;
}

/** Each location's log tells only of that location. */
function auditOf(before: Staff | null, after: Staff | null, by: Actor): AuditEntry[] {
  const people = [before, after].filter((staff) => staff !== null);
  return [...new Set(people.flatMap(placesOf))].map((locationId) => {
    const [was, is] = [before, after].map((staff) =>
      staff && placesOf(staff).includes(locationId) ? { name: staff.name, role: staff.role } : null,
    );
    const action = `staff.${was ? (is ? 'changed' : 'removed') : 'added'}`;
    return { locationId, by, action, subject: people[0]?.id ?? '', before: was, after: is };
  });
}
