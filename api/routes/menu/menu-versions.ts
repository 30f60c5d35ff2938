import { z } from 'zod';
import { forbidden, may } from '../../../domain/staff/access.js';
import { changesBetween, differenceBetween } from '../../../domain/menu/changes.js';
import { checkMenu } from '../../../domain/menu/check-menu.js';
import { copyMenu } from '../../../domain/menu/copy.js';
import { ENTRY_KINDS, ingredientsOf, type Menu } from '../../../domain/menu/menu.js';
import { isRefused, refuse, type Refused } from '../../../domain/refusal.js';
import { iso, isoOrNull } from '../../../domain/time.js';
import type { Edited } from '../../../store/menu/menus.js';
import { mapPage } from '../../../platform/page.js';
import type { Store } from '../../../store/store.js';
import { atLocation } from '../../../application/access.js';
import { editMenu } from '../../../application/menu/edit-menu.js';
import { setMenuTimer } from '../../../application/menu/menu-timer.js';
import { NO_CONTENT, ok, route, type Reply } from '../../old-route.js';
import {
  actorSchema,
  flagSchema,
  idSchema,
  pageOf,
  pageQuery,
  timeSchema,
} from '../../../schemas/fields.js';

const menu = '/v1/locations/{location}/menu';
const access = atLocation('manage_menu');
const query = z.object({ draft: flagSchema });

const changesSchema = z.array(
  z.object({
    kind: z.enum(ENTRY_KINDS),
    id: z.string(),
    name: z.string(),
    change: z.enum(['created', 'updated', 'deleted']),
    before: z
      .unknown()
      .meta({ description: 'The fields that differ, as they were. Null for a new entry.' }),
    after: z.unknown(),
  }),
);
const editedSchema = z.object({ version: z.int(), changes: changesSchema });
const draftSchema = editedSchema.extend({
  publishAt: timeSchema.nullable(),
  failure: z.string().nullable().meta({ description: 'Why it was not published at its set time.' }),
});

const versionSchema = z.object({
  version: z.int(),
  at: timeSchema,
  by: actorSchema,
  summary: z.string(),
});

export type EditedView = z.infer<typeof editedSchema>;
export type DraftView = z.infer<typeof draftSchema>;
export type VersionView = z.infer<typeof versionSchema>;

export const menuVersionRoutes = [
  route(
    {
      method: 'get',
      path: `${menu}/draft`,
      summary: 'See what the draft would change',
      access,
      answer: draftSchema,
    },
    async ({ location }, { store }) => ok(await draftOf(store, location.id)),
  ),

  route(
    { method: 'delete', path: `${menu}/draft`, summary: 'Discard the draft', access },
    async ({ location }, { store }) => {
      await store.menus.discardDraft(location.id);
      return NO_CONTENT;
    },
  ),

  route(
    {
      method: 'post',
      path: `${menu}/draft/publish`,
      summary: 'Publish the draft now',
      access,
      answer: editedSchema,
    },
    async ({ location, by }, { store }) =>
      answerWith(await store.menus.publishDraft(location.id, by)),
  ),

  route(
    {
      method: 'post',
      path: `${menu}/draft/schedule`,
      summary: 'Have the draft published at a set time, as it then stands. Null calls that off',
      access,
      body: z.strictObject({ at: timeSchema.nullable() }),
      answer: draftSchema,
    },
    async ({ location, by, body }, { store, temporal }) => {
      const at = body.at === null ? null : Date.parse(body.at);
      if (at !== null && at <= Date.now())
        return refuse('invalid_request', 'That time has passed.', 'at');
      const refused = at === null ? null : checkMenu(await store.menus.getDraft(location.id));
      if (refused) return refused;

      await store.menus.drafts.setPlan(location.id, { publish: at === null ? null : { at, by } });
      if (at !== null) await setMenuTimer(temporal, location.id, at);
      return ok(await draftOf(store, location.id));
    },
  ),

  route(
    {
      method: 'get',
      path: `${menu}/versions`,
      summary: "List the menu's versions, the newest first",
      access,
      query: pageQuery,
      answer: pageOf(versionSchema),
    },
    async ({ location, query }, { store }) =>
      ok(
        mapPage(
          await store.menus.history.list(location.id, query),
          ({ locationId, at, ...version }) => ({ ...version, at: iso(at) }),
        ),
      ),
  ),

  route(
    {
      method: 'post',
      path: `${menu}/versions/{version}/restore`,
      summary: 'Go back to an earlier version, which makes a new one',
      access,
      query: query.extend({
        dryRun: flagSchema.meta({ description: 'Only say what would change in the live menu.' }),
      }),
      answer: editedSchema,
    },
    async ({ location, by, params, query }, context) => {
      const { history } = context.store.menus;
      const version = /^\d+$/.test(params.version) ? Number(params.version) : Infinity;
      if (version > (await history.latestVersion(location.id)))
        return refuse('not_found', 'There is no such version.');
      const earlier = await history.read(location.id, version);
      const edit = {
        by,
        summary: `Went back to version ${version}`,
        changesFor: (now: Menu) => changesBetween(now, earlier),
      };
      const to = query.dryRun ? 'nowhere' : query.draft ? 'draft' : 'live';
      return answerWith(await editMenu(context, location, { ...edit, to }));
    },
  ),

  route(
    {
      method: 'post',
      path: `${menu}/copy`,
      summary:
        "Add another location's menu to this one's. Missing ingredients are made, with no stock",
      access,
      query,
      body: z.strictObject({
        from: idSchema,
        pricePercent: z.number().min(0).max(1e8).optional().meta({
          description: "Of the original's prices in minor units. Needed between currencies.",
        }),
        keepPrices: z
          .boolean()
          .default(true)
          .meta({ description: 'Whether what is here already keeps its price.' }),
      }),
      answer: editedSchema,
    },
    async ({ location, principal, by, query, body }, context) => {
      const { store } = context;
      if (!may(principal, 'manage_menu', body.from)) return forbidden('manage_menu');
      const source = await store.locations.get(body.from);
      if (!source) return refuse('invalid_request', `There is no location "${body.from}".`, 'from');
      if (source.currency !== location.currency && body.pricePercent === undefined) {
        return refuse(
          'invalid_request',
          `${source.name} prices in ${source.currency}, so give a pricePercent.`,
          'pricePercent',
        );
      }

      const original = await store.menus.get(source.id);
      const users = [...original.entries.dish.values(), ...original.entries.group.values()];
      const refused = await store.ingredients.copy(
        source.id,
        location.id,
        users.flatMap((user) => ingredientsOf(original, user)),
        by,
      );
      if (refused) return refused;
      const terms = { pricePercent: body.pricePercent ?? 100, keepPrices: body.keepPrices };
      const edit = {
        by,
        summary: `Copied the menu of ${source.name}`,
        changesFor: (own: Menu) => copyMenu(original, own, location, terms),
      };
      return answerWith(
        await editMenu(context, location, { ...edit, to: query.draft ? 'draft' : 'live' }),
      );
    },
  ),
];

async function draftOf({ menus }: Store, locationId: string): Promise<DraftView> {
  const [before, after, plan] = await Promise.all([
    menus.get(locationId),
    menus.getDraft(locationId),
    menus.drafts.plan(locationId),
  ]);
  const view = viewOf({ before, after, changes: changesBetween(before, after) });
  return { ...view, publishAt: isoOrNull(plan.publish?.at ?? null), failure: plan.failure };
}

function answerWith(edited: Edited | Refused): Reply<EditedView> | Refused {
  return isRefused(edited) ? edited : ok(viewOf(edited));
}

function viewOf({ before, after, changes }: Edited): EditedView {
  return {
    version: after.version,
    changes: changes.map(({ kind, id, value }) => {
      const old = before.entries[kind].get(id);
      return {
        kind,
        id,
        name: (value ?? old)?.name ?? id,
        change: value ? (old ? 'updated' : 'created') : 'deleted',
        ...differenceBetween(old ?? null, value),
      };
    }),
  };
}
