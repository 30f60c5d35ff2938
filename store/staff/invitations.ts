import type { ClientSession } from 'mongoose';
import type { Actor, Invitation } from '../../domain/staff/access.js';
import { placesOf, type AuditEntry } from '../../domain/staff/audit.js';
import { refuse } from '../../domain/refusal.js';
import type { Audit } from './audit.js';
import type { Collection } from '../mongo/collection.js';
import type { Database } from '../mongo/database.js';
import type { Page, PageRequest } from '../../platform/page.js';
import { within, type StaffScope } from './staff-scope.js';

export const LINK_IS_SPENT = refuse(
  'invalid_request',
  'This link was used already, withdrawn, or is too old. Ask for a new one.',
  'token',
);

export class Invitations {
  private readonly open: Collection<Invitation>;

  constructor(
    private readonly db: Database,
    private readonly audit: Audit,
  ) {
    this.open = db.collection('invitations', [{ expiresAt: 1, _id: 1 }]);
  }

  async get(id: string): Promise<Invitation | null> {
    const invitation = await this.open.get(id);
    return invitation && invitation.expiresAt > Date.now() ? invitation : null;
  }

  list(scope: StaffScope, request: PageRequest): Promise<Page<Invitation>> {
    const filter = { expiresAt: { $gt: Date.now() }, ...within(scope) };
    return this.open.page(filter, { by: 'expiresAt', direction: -1 }, request);
  }

  add(invitation: Invitation): Promise<void> {
    return this.db.transaction(async (session) => {
      await this.open.set(invitation.id, invitation, session);
      await this.audit.append(auditOf(invitation, 'added', invitation.by), session);
    });
  }

  withdraw(invitation: Invitation, by: Actor): Promise<void> {
    return this.db.transaction(async (session) => {
      if (await this.use(invitation.id, session))
        await this.audit.append(auditOf(invitation, 'withdrawn', by), session);
    });
  }

  /** Consumes the invitation. Of concurrent callers, only the first gets true. */
  use(id: string, session: ClientSession): Promise<boolean> {
    return this.open.delete(id, { session });
  }
}

function auditOf(invitation: Invitation, what: 'added' | 'withdrawn', by: Actor): AuditEntry[] {
  const { id: subject, email, role, staffId } = invitation;
  const terms = { email, role, isForPassword: staffId !== null };
  const [before, after] = what === 'added' ? [null, terms] : [terms, null];
  const entry = { by, action: `invitation.${what}`, subject, before, after };
  return placesOf(invitation).map((locationId) => ({ locationId, ...entry }));
}
