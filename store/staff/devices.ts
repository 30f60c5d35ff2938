import { createHash } from 'node:crypto';
import type { Actor, Device } from '../../domain/staff/access.js';
import type { AuditEntry } from '../../domain/staff/audit.js';
import { refuse, type Refused } from '../../domain/refusal.js';
import { MINUTE, SECOND } from '../../domain/time.js';
import { cleanShortCode, newShortCode } from '../../platform/short-code.js';
import type { Audit } from './audit.js';
import type { Collection } from '../mongo/collection.js';
import type { Database } from '../mongo/database.js';
import { newId } from '../mongo/ids.js';
import { mapPage, type Page, type PageRequest } from '../../platform/page.js';
import { phrase } from '../../domain/language/phrase.js';

const CODE_LIFETIME = 10 * MINUTE;
const SEEN_EVERY = 10 * SECOND;

interface Entry extends Device {
  /** Null once it has been used. */
  code: { hash: string; expiresAt: number } | null;
}

/** Tablets. Each gets its token once, in exchange for a short code. */
export class Devices {
  private readonly entries: Collection<Entry>;

  constructor(
    private readonly db: Database,
    private readonly audit: Audit,
  ) {
    this.entries = db.collection('devices', [{ locationId: 1, id: 1, _id: 1 }]);
  }

  async get(id: string): Promise<Device | null> {
    const entry = await this.entries.get(id);
    return entry && deviceOf(entry);
  }

  async list(locationId: string, request: PageRequest): Promise<Page<Device>> {
    return mapPage(
      await this.entries.page({ locationId }, { by: 'id', direction: 1 }, request),
      deviceOf,
    );
  }

  async add(
    details: Omit<Device, 'id' | 'pairedAt' | 'seenAt'>,
    by: Actor,
  ): Promise<{ device: Device; code: string; expiresAt: number }> {
    const device = { ...details, id: newId(), pairedAt: null, seenAt: null };
    const code = newShortCode();
    const expiresAt = Date.now() + CODE_LIFETIME;
    await this.db.transaction(async (session) => {
      await this.entries.set(
        device.id,
        { ...device, addedBy: by, code: { hash: hashOf(code), expiresAt } },
        session,
      );
      await this.audit.append(
        [{ ...auditOf(device, by), action: 'device.added', before: null, after: device }],
        session,
      );
    });
    return { device, code, expiresAt };
  }

  async pair(
    locationId: string,
    code: string,
    role?: Device['role'],
  ): Promise<Device | Refused | null> {
    const fits = { locationId, 'code.hash': hashOf(code), 'code.expiresAt': { $gt: Date.now() } };
    const [meant] = await this.entries.find(fits, { limit: 1 });
    if (meant && role && meant.role !== role) {
      const detail = phrase(
        'That code is for a {meant, select, kitchen {kitchen} counter {counter} other {kiosk}} screen. Ask for one for a {role, select, kitchen {kitchen} counter {counter} other {kiosk}} screen.',
        { meant: meant.role, role },
      );
      return refuse('invalid_request', detail, 'code');
    }
    const paired = await this.entries.findAndUpdate(fits, {
      $set: { code: null, pairedAt: Date.now() },
    });
    return paired && this.get(paired._id);
  }

  async see(id: string): Promise<void> {
    const now = Date.now();
    const isStale = { seenAt: { $not: { $gt: now - SEEN_EVERY } } };
    await this.entries.update(id, { $set: { seenAt: now } }, { onlyIf: isStale });
  }

  async assignDrawer(id: string, drawer: string): Promise<void> {
    await this.entries.update(id, { $set: { drawer } });
  }

  revoke(device: Device, by: Actor): Promise<void> {
    return this.db.transaction(async (session) => {
      await this.entries.delete(device.id, { session });
      await this.audit.append(
        [{ ...auditOf(device, by), action: 'device.revoked', before: device, after: null }],
        session,
      );
    });
  }
}

function hashOf(code: string): string {
  return createHash('sha256').update(cleanShortCode(code)).digest('base64url');
}

function deviceOf({ code, ...device }: Entry): Device {
  return device;
}

function auditOf(
  { locationId, id }: Device,
  by: Actor,
): Pick<AuditEntry, 'locationId' | 'by' | 'subject'> {
  return { locationId, by, subject: id };
}
