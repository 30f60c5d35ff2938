import { phrase } from '../../domain/language/phrase.js';
import { changesBetween } from '../../domain/menu/changes.js';
import { copyMenu } from '../../domain/menu/copy.js';
import { ingredientsOf } from '../../domain/menu/menu.js';
import { refuse } from '../../domain/refusal.js';
import { forbidden, may } from '../../domain/staff/access.js';
import type { PageRequest } from '../../platform/page.js';
import type { Edit } from '../../store/menu/menus.js';
import { atMenu } from './menu-access.js';
import { useCase } from '../use-case.js';
import { editMenu } from './edit-menu.js';
import { toStore } from '../../domain/language/stored.js';
import { refuseIfMasters } from '../../domain/menu/master/local-values.js';
import { organisationIn } from '../../domain/organisations/organisation.js';

interface CopyRequest {
  from: string;
  pricePercent?: number;
  keepPrices: boolean;
}

const access = atMenu;

export const listVersions = useCase(access, ({ owner }, { store }, page: PageRequest) =>
  store.menus.history.list(owner.id, page),
);

export const restoreVersion = useCase(
  access,
  async ({ owner, by }, context, version: number, to: Edit['to']) => {
    const { history } = context.store.menus;
    if (version > (await history.latestVersion(owner.id)))
      return refuse('not_found', 'There is no such version.');
    const earlier = await history.read(owner.id, version);
    return editMenu(context, owner, {
      by,
      summary: toStore('stored|Went back to version {version}', { version }),
      to,
      changesFor: (now) =>
        changesBetween(now, earlier).filter(
          (change) => !owner.followsMasterMenu || !refuseIfMasters(now, change),
        ),
    });
  },
);

export const copyMenuFrom = useCase(
  access,
  async ({ owner, principal, by }, context, request: CopyRequest, isDraft: boolean) => {
    const { from, pricePercent, keepPrices } = request;
    const { store } = context;
    if (!may(principal, 'manage_menu', from)) return forbidden('manage_menu');
    const source = await store.locations.get(from);
    if (source?.organisation !== owner.organisation)
      return refuse(
        'invalid_request',
        phrase('There is no location "{id}".', { id: from }),
        'from',
      );
    if (source.currency !== owner.currency && pricePercent === undefined) {
      return refuse(
        'invalid_request',
        phrase('{location} prices in {currency}, so give a pricePercent.', {
          location: source.name,
          currency: source.currency,
        }),
        'pricePercent',
      );
    }

    const original = await store.menus.get(source.id);
    const users = [...original.entries.dish.values(), ...original.entries.group.values()];
    const refused =
      organisationIn(owner.id) === null &&
      (await store.ingredients.copy(
        source.id,
        owner.id,
        users.flatMap((user) => ingredientsOf(original, user)),
        by,
      ));
    if (refused) return refused;
    const terms = { pricePercent: pricePercent ?? 100, keepPrices };
    return editMenu(context, owner, {
      by,
      summary: toStore('stored|Copied the menu of {name}', { name: source.name }),
      to: isDraft ? 'draft' : 'live',
      changesFor: (own) => copyMenu(original, own, owner, terms),
    });
  },
);
