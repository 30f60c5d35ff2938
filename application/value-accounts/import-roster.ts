import type { Location } from '../../domain/locations/location.js';
import { isSame } from '../../domain/merge.js';
import { isRefused, refuse, translated, type Refused } from '../../domain/refusal.js';
import type { Actor } from '../../domain/staff/access.js';
import type { AccountTerms } from '../../domain/value-accounts/account.js';
import type { Person, Roster, RosterOptions } from '../../importers/value-accounts/roster.js';
import { validate } from '../../platform/validate.js';
import { codeSchema, termsSchema, type RosterImported } from '../../schemas/value-accounts.js';
import type { Store } from '../../store/store.js';
import type { StoredAccount } from '../../store/value-accounts/value-accounts.js';
import { atLocation } from '../access.js';
import { inThread } from '../menu/files/threads.js';
import { useCase } from '../use-case.js';
import { newAccountAt } from './accounts.js';

interface Request {
  file: () => Promise<Buffer>;
  options: Omit<RosterOptions, 'currency'>;
  dryRun: boolean;
}

/** What one row asks for. `code` is set if it is new to the account. */
interface Change {
  account: StoredAccount | null;
  terms: AccountTerms;
  code?: string;
}

/** Adds and updates badges, and never moves money. Cut short, it can simply be repeated. */
export const importRoster = useCase(
  atLocation('manage_value_accounts'),
  async (
    { location, by, t },
    { store },
    { file, options, dryRun }: Request,
  ): Promise<RosterImported | Refused> => {
    const job = { bytes: await file(), options: { ...options, currency: location.currency } };
    const roster = await inThread<Roster>(new URL('./roster-thread.js', import.meta.url), job);
    if (isRefused(roster)) return roster;

    const skipped = roster.skipped.map(({ row, reason }) => ({
      row,
      reason: typeof reason === 'string' ? reason : t(reason),
    }));
    const changes: RosterImported['changes'] = [];
    let unchanged = 0;
    for (const person of roster.people) {
      const change = await changeFor(store, location, person);
      const outcome =
        isRefused(change) || dryRun
          ? change
          : ((await apply(store, location, change, by)) ?? change);
      if (isRefused(outcome))
        skipped.push({ row: person.row, reason: translated(outcome.refusal, t).detail });
      else if (outcome.code === undefined && isSame(outcome.account?.terms, outcome.terms))
        unchanged += 1;
      else
        changes.push({
          ...outcome.terms,
          row: person.row,
          isNew: !outcome.account,
          hasNewCode: outcome.code !== undefined,
        });
    }
    const created = changes.filter(({ isNew }) => isNew).length;
    return {
      created,
      updated: changes.length - created,
      unchanged,
      changes,
      skipped: skipped.sort((a, b) => a.row - b.row),
      unread: roster.unread,
    };
  },
);

/** A person is found by their reference, or else by their badge. A badge never passes to someone else with its money. */
async function changeFor(
  { valueAccounts }: Store,
  location: Location,
  { code, terms: given }: Person,
): Promise<Change | Refused> {
  const [byReference, byCode] = await Promise.all([
    given.reference === undefined
      ? null
      : valueAccounts.withReference(location.id, given.reference),
    code === undefined ? null : valueAccounts.withCode(location.organisation, code),
  ]);
  const account = byReference ?? byCode;
  const isSomeoneElses =
    byCode &&
    (byCode.id !== account?.id ||
      byCode.locationId !== location.id ||
      (given.reference !== undefined &&
        (byCode.terms.reference ?? given.reference) !== given.reference));
  if (isSomeoneElses || (account && account.kind !== 'prepaid'))
    return refuse('conflict', 'Another account has this badge number or reference.');

  // A lost badge stays blocked until the roster gives its holder a new one.
  const isReplaced = code !== undefined && !byCode;
  const allowance = given.allowance && {
    payer: account?.terms.allowance?.payer,
    ...given.allowance,
  };
  const merged = {
    ...account?.terms,
    ...(isReplaced && { isBlocked: false }),
    ...given,
    ...(allowance && { allowance }),
  };
  const terms = validate(termsSchema, JSON.parse(JSON.stringify(merged)), 'row');
  if (isRefused(terms)) return terms;
  const checked = validate(codeSchema.optional(), code, 'code');
  return isRefused(checked)
    ? checked
    : { account, terms: terms.value, code: isReplaced ? code : undefined };
}

async function apply(
  { valueAccounts }: Store,
  location: Location,
  { account, terms, code }: Change,
  by: Actor,
): Promise<Refused | null> {
  const issued = account
    ? code !== undefined && (await valueAccounts.replaceCode(account.id, code, by))
    : await valueAccounts.issue(newAccountAt(location, 'prepaid', terms), code, by);
  if (isRefused(issued)) return issued;
  const stored = issued ? issued.account : account;
  if (stored && !isSame(stored.terms, terms)) await valueAccounts.describe(stored, terms, by);
  return null;
}
