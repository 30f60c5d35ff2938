import type { Actor, Staff } from '../domain/access.js';
import { EVERY_LOCATION, type AuditEntry } from '../domain/audit.js';
import { refuse, type Refused } from '../domain/refusal.js';
import type { Audit } from './audit.js';
import type { Collection } from './collection.js';
import { isDuplicateKey, type Database } from './database.js';
import { newId } from './ids.js';
import { mapPage, type Page, type PageRequest } from './page.js';

export interface StaffAccount extends Staff {
  passwordHash: string;
}

const MAX_MANAGERS = 50;

export class StaffList {
  private readonly accounts: Collection<StaffAccount>;

  constructor(
    private readonly db: Database,
    private readonly audit: Audit,
  ) {
    this.accounts = db.collection('staff', [[{ email: 1 }, { unique: true }], { locations: 1 }]);
  }

  async get(id: string): Promise<Staff | null> {
    const account = await this.accounts.get(id);
    return account && withoutPassword(account);
  }

  async accountOf(email: string): Promise<StaffAccount | undefined> {
    return (await this.accounts.find({ email }, { limit: 1 }))[0];
  }

  async list(at: string[] | 'all', request: PageRequest): Promise<Page<Staff>> {
    const filter = at === 'all' ? {} : { locations: { $in: at } };
    const page = await this.accounts.page(filter, { by: 'email', direction: 1 }, request);
    return mapPage(page, withoutPassword);
  }

  /** A location with no manager of its own is looked after by the admins. */
  async inChargeOf(locationId: string): Promise<Staff[]> {
    const options = { limit: MAX_MANAGERS };
    const managers = await this.accounts.find({ role: 'manager', locations: locationId }, options);
    const found =
      managers.length > 0 ? managers : await this.accounts.find({ role: 'admin' }, options);
    return found.map(withoutPassword);
  }

  /** Those with the stock role, or else whoever is in charge. */
  async keepingStockAt(locationId: string): Promise<Staff[]> {
    const keepers = await this.accounts.find(
      { role: 'stock', locations: locationId },
      { limit: MAX_MANAGERS },
    );
    return keepers.length > 0 ? keepers.map(withoutPassword) : this.inChargeOf(locationId);
  }

  async add(details: Omit<StaffAccount, 'id'>, by: Actor): Promise<Staff | Refused> {
    const account = { id: newId(), ...details };
    const staff = withoutPassword(account);
    try {
      await this.db.transaction(async (session) => {
        await this.accounts.insert([{ _id: account.id, ...account }], session);
        await this.audit.append(auditOf(staff, 'staff.added', by), session);
      });
      return staff;
    } catch (error) {
      if (!isDuplicateKey(error)) throw error;
      return refuse('conflict', 'Someone on the staff already has this e-mail address.', 'email');
    }
  }

  remove(staff: Staff, by: Actor): Promise<void> {
    return this.db.transaction(async (session) => {
      await this.accounts.model.deleteOne({ _id: staff.id }, { session });
      await this.audit.append(auditOf(staff, 'staff.removed', by), session);
    });
  }
}

function withoutPassword({ passwordHash, ...staff }: StaffAccount): Staff {
  return staff;
}

function auditOf(staff: Staff, action: 'staff.added' | 'staff.removed', by: Actor): AuditEntry[] {
  const rights = { name: staff.name, role: staff.role, locations: staff.locations };
  const [before, after] = action === 'staff.added' ? [null, rights] : [rights, null];
  const places = staff.role === 'admin' ? [EVERY_LOCATION] : staff.locations;
  return places.map((locationId) => ({ locationId, by, action, subject: staff.id, before, after }));
}
