import { isRefused, refuse } from '../../domain/refusal.js';
import { accountHolderAtLocation, anyoneAtLocation } from '../access.js';
import { guestAt } from '../network.js';
import { useCase } from '../use-case.js';
import { newAccountAt } from './accounts.js';
import { accountWithCode } from './find-account.js';
import { fundsView } from './views.js';

export const NOT_SOLD_ONLINE = refuse(
  'forbidden',
  'This restaurant sells gift cards and top-ups only at its tills.',
);

export const lookUpCode = useCase(anyoneAtLocation, async (caller, context, code: string) => {
  const account = await accountWithCode(context, caller, code, 'not_found');
  return isRefused(account) ? account : fundsView(account, caller.location);
});

/** It is empty until a load has paid for it. */
export const beginGiftCard = useCase(
  anyoneAtLocation,
  async ({ location, ip }, { store, limits }) => {
    if (!location.valueAccounts?.areSoldOnline) return NOT_SOLD_ONLINE;
    const details = newAccountAt(location, 'gift', { creditLimit: 0, isBlocked: false });
    const issued =
      (await limits.newGiftCards.take(guestAt(location, ip))) ??
      (await store.valueAccounts.issue(details, undefined, { role: 'guest' }));
    return isRefused(issued) ? issued : { id: issued.account.id, code: issued.code };
  },
);

export const listOwnBadges = useCase(
  accountHolderAtLocation,
  async ({ account, location }, { store }) =>
    (await store.valueAccounts.heldBy(account.id, location)).map((each) =>
      fundsView(each, location),
    ),
);

export const linkBadge = useCase(
  accountHolderAtLocation,
  async ({ account, location }, { store }, code: string) => {
    const linked = await store.valueAccounts.link(location.organisation, code, account.id);
    return linked
      ? fundsView(linked, location)
      : refuse(
          'not_found',
          'That link code is not right, or has been used. Ask the staff for a new one.',
          'code',
        );
  },
);
