import { MAX_PRINT_DEVICES, type PrintDevice } from '../../domain/kitchen/print-devices.js';
import type { Actor } from '../../domain/staff/access.js';
import type { Collection } from '../mongo/collection.js';
import type { Database } from '../mongo/database.js';
import type { Audit } from '../staff/audit.js';

export class PrintDevices {
  private readonly devices: Collection<PrintDevice>;

  constructor(
    private readonly db: Database,
    private readonly audit: Audit,
  ) {
    this.devices = db.collection('print_devices', [{ locationId: 1, name: 1 }]);
  }

  get(id: string): Promise<PrintDevice | null> {
    return this.devices.get(id);
  }

  /** Null for another location's. */
  async at(locationId: string, id: string): Promise<PrintDevice | null> {
    const device = await this.get(id);
    return device?.locationId === locationId ? device : null;
  }

  list(locationId: string): Promise<PrintDevice[]> {
    return this.devices.find({ locationId }, { limit: MAX_PRINT_DEVICES, sort: { name: 1 } });
  }

  /** With null, it deletes. */
  replace({ id, locationId }: PrintDevice, after: PrintDevice | null, by: Actor): Promise<void> {
    return this.db.transaction(async (session) => {
      const before = await this.devices.get(id, session);
      await this.devices.delete(id, { session });
      if (after) await this.devices.insert([{ _id: id, ...after }], session);
      const isNewSecret = before && after && before.secretHash !== after.secretHash;
      const action = isNewSecret
        ? 'printer.secret_changed'
        : after
          ? 'printer.saved'
          : 'printer.deleted';
      const change = { before: before && auditedOf(before), after: after && auditedOf(after) };
      await this.audit.append([{ locationId, by, action, subject: id, ...change }], session);
    });
  }

  /** Each call from a printer is its heartbeat. With no `fault`, the call said nothing of that. */
  async noteCall({ id }: PrintDevice, fault?: string | null): Promise<void> {
    const at = Date.now();
    const told =
      fault === undefined ? {} : { fault: fault === null ? null : { detail: fault, at } };
    await this.devices.markEach([id], { seenAt: at, ...told });
  }
}

function auditedOf({
  id,
  locationId,
  secretHash,
  seenAt,
  fault,
  ...settings
}: PrintDevice): object {
  return settings;
}
