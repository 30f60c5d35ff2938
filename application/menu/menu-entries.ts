import type { z } from 'zod';
import { phrase } from '../../domain/language/phrase.js';
import {
  nextPosition,
  type EntryKind,
  type Menu,
  type MenuChange,
  type MenuEntries,
} from '../../domain/menu/menu.js';
import { moveEntry, type Move } from '../../domain/menu/move.js';
import { isRefused, phraseOf, refuse, type Refused } from '../../domain/refusal.js';
import { pageThrough, type PageRequest } from '../../platform/page.js';
import type { categoryBody, dishBody, groupBody, priceRuleBody } from '../../schemas/menu.js';
import type { Caller } from '../access.js';
import { atMenu, type MenuOwner } from './menu-access.js';
import { useCase, type Saved, type UseCase } from '../use-case.js';
import { editMenu, loadMenu } from './edit-menu.js';
import { toStore } from '../../domain/language/stored.js';

interface EntryRef {
  kind: EntryKind;
  id: string;
}

export type SaveEntry<Body> = UseCase<
  Caller & { owner: MenuOwner },
  [id: string, body: Body, isDraft: boolean],
  Saved<unknown> | Refused
>;

// The summaries of menu versions.
const SAVED: Record<EntryKind, (name: string) => string> = {
  dish: (name) => toStore('stored|Saved the dish {name}', { name }),
  category: (name) => toStore('stored|Saved the category {name}', { name }),
  group: (name) => toStore('stored|Saved the shared modifier group {name}', { name }),
  priceRule: (name) => toStore('stored|Saved the price rule {name}', { name }),
};
const DELETED: Record<EntryKind, (name: string) => string> = {
  dish: (name) => toStore('stored|Deleted the dish {name}', { name }),
  category: (name) => toStore('stored|Deleted the category {name}', { name }),
  group: (name) => toStore('stored|Deleted the shared modifier group {name}', { name }),
  priceRule: (name) => toStore('stored|Deleted the price rule {name}', { name }),
};

const access = atMenu;

export const listEntries = useCase(
  access,
  async ({ owner }, { store }, kind: EntryKind, page: PageRequest, isDraft: boolean) => {
    const { entries } = await loadMenu(store, owner.id, isDraft);
    return pageThrough<MenuEntries[EntryKind]>(entries[kind], page);
  },
);

export const readEntry = useCase(
  access,
  async ({ owner }, { store }, { kind, id }: EntryRef, isDraft: boolean) =>
    (await loadMenu(store, owner.id, isDraft)).entries[kind].get(id) ?? missing(kind, id),
);

export const saveDish = saving('dish', (id, body: z.infer<typeof dishBody>, { dish }) => {
  const position = body.position ?? dish.get(id)?.position ?? nextPosition(dish);
  const externalId =
    body.externalId === undefined ? (dish.get(id)?.externalId ?? null) : body.externalId;
  const { needsKitchen, hasOpenPrice, barcodes, soldByWeight, tareGrams, nutrition, variants } =
    dish.get(id) ?? {};
  const kept = {
    ...(needsKitchen === false && { needsKitchen }),
    ...(hasOpenPrice && { hasOpenPrice }),
    ...(barcodes && { barcodes }),
    ...(soldByWeight && { soldByWeight }),
    ...(tareGrams && { tareGrams }),
    ...(nutrition && { nutrition }),
  };
  const withBarcodes = body.variants.map((variant) => {
    const { barcodes } = variants?.find((each) => each.id === variant.id) ?? {};
    return { ...(barcodes && { barcodes }), ...variant };
  });
  return { ...kept, ...body, variants: withBarcodes, id, position, externalId };
});

export const saveCategory = saving(
  'category',
  (id, body: z.infer<typeof categoryBody>, { category }) => ({
    ...body,
    id,
    position: body.position ?? category.get(id)?.position ?? nextPosition(category),
  }),
);

export const saveGroup = saving('group', (id, body: z.infer<typeof groupBody>) => ({
  ...body,
  id,
}));

export const savePriceRule = saving(
  'priceRule',
  (id, body: z.infer<typeof priceRuleBody>, { priceRule }) => {
    const { group } = priceRule.get(id) ?? {};
    return { ...(group && { group }), ...body, id };
  },
);

export const reorderEntry = useCase(
  access,
  async ({ owner, by }, context, move: Move, isDraft: boolean) => {
    const edited = await editMenu(context, owner, {
      by,
      summary: toStore(
        move.kind === 'dish'
          ? 'Changed the order of the dishes'
          : 'Changed the order of the categories',
      ),
      to: isDraft ? 'draft' : 'live',
      changesFor: (menu) => moveEntry(menu, move),
    });
    return isRefused(edited) ? edited : null;
  },
);

export const deleteEntry = useCase(
  access,
  async ({ owner, by }, context, { kind, id }: EntryRef, isDraft: boolean) => {
    const { entries } = await loadMenu(context.store, owner.id, isDraft);
    const name = entries[kind].get(id)?.name ?? id;
    const edited = await editMenu(context, owner, {
      by,
      summary: DELETED[kind](name),
      to: isDraft ? 'draft' : 'live',
      changesFor: (menu) =>
        menu.entries[kind].has(id) ? [{ kind, id, value: null }] : missing(kind, id),
    });
    if (!isRefused(edited)) return null;
    if (edited.refusal.code !== 'invalid_request') return edited;
    // A conflict, not an invalid request: other parts of the menu still refer to the entry.
    const why = phraseOf(edited.refusal);
    return refuse(
      'conflict',
      why.values?.id === id ? { ...why, values: { ...why.values, id: name } } : why,
    );
  },
);

/** `complete` adds what the body may leave out. */
function saving<Kind extends EntryKind, Body extends { name: string }>(
  kind: Kind,
  complete: (id: string, body: Body, entries: Menu['entries']) => MenuEntries[Kind],
): SaveEntry<Body> {
  return useCase(
    access,
    async ({ owner, by }, context, id: string, body: Body, isDraft: boolean) => {
      const edited = await editMenu(context, owner, {
        by,
        summary: SAVED[kind](body.name),
        to: isDraft ? 'draft' : 'live',
        changesFor: ({ entries }) => [
          { kind, id, value: complete(id, body, entries) } as MenuChange,
        ],
      });
      if (isRefused(edited)) return edited;
      return {
        value: edited.after.entries[kind].get(id),
        isNew: !edited.before.entries[kind].has(id),
      };
    },
  );
}

function missing(kind: EntryKind, id: string): Refused {
  return refuse(
    'not_found',
    phrase(
      'There is no {kind, select, dish {dish} category {category} group {shared modifier group} other {price rule}} "{id}".',
      { kind, id },
    ),
  );
}
