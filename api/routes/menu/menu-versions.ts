import { z } from 'zod';
import { differenceBetween } from '../../../domain/menu/changes.js';
import { ENTRY_KINDS } from '../../../domain/menu/menu.js';
import { iso, isoOrNull } from '../../../domain/time.js';
import { mapPage } from '../../../platform/page.js';
import {
  actorSchema,
  flagSchema,
  idSchema,
  pageOf,
  pageQuery,
  timeSchema,
} from '../../../schemas/fields.js';
import {
  discardDraft,
  publishDraft,
  readDraft,
  scheduleDraft,
  type Draft,
} from '../../../application/menu/menu-drafts.js';
import {
  copyMenuFrom,
  listVersions,
  restoreVersion,
} from '../../../application/menu/menu-versions.js';
import { noContent, ok } from '../../replies.js';
import { route } from '../../route.js';

const menu = '/v1/locations/{location}/menu';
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
  route({
    method: 'get',
    path: `${menu}/draft`,
    summary: 'See what the draft would change',
    useCase: readDraft,
    answer: draftSchema,
    call: async (_request, run) => ok(await run(), draftView),
  }),

  route({
    method: 'delete',
    path: `${menu}/draft`,
    summary: 'Discard the draft',
    useCase: discardDraft,
    call: async (_request, run) => noContent(await run()),
  }),

  route({
    method: 'post',
    path: `${menu}/draft/publish`,
    summary: 'Publish the draft now',
    useCase: publishDraft,
    answer: editedSchema,
    call: async (_request, run) => ok(await run(), editedView),
  }),

  route({
    method: 'post',
    path: `${menu}/draft/schedule`,
    summary: 'Have the draft published at a set time, as it then stands. Null calls that off',
    useCase: scheduleDraft,
    body: z.strictObject({ at: timeSchema.nullable() }),
    answer: draftSchema,
    call: async ({ body: { at } }, run) =>
      ok(await run(at === null ? null : Date.parse(at)), draftView),
  }),

  route({
    method: 'get',
    path: `${menu}/versions`,
    summary: "List the menu's versions, the newest first",
    useCase: listVersions,
    query: pageQuery,
    answer: pageOf(versionSchema),
    call: async ({ query }, run) =>
      ok(
        mapPage(await run(query), ({ locationId, at, ...version }) => ({
          ...version,
          at: iso(at),
        })),
      ),
  }),

  route({
    method: 'post',
    path: `${menu}/versions/{version}/restore`,
    summary: 'Go back to an earlier version, which makes a new one',
    useCase: restoreVersion,
    query: query.extend({
      dryRun: flagSchema.meta({ description: 'Only say what would change in the live menu.' }),
    }),
    answer: editedSchema,
    call: async ({ params, query }, run) => {
      const version = /^\d+$/.test(params.version) ? Number(params.version) : Infinity;
      const to = query.dryRun ? 'nowhere' : query.draft ? 'draft' : 'live';
      return ok(await run(version, to), editedView);
    },
  }),

  route({
    method: 'post',
    path: `${menu}/copy`,
    summary:
      "Add another location's menu to this one's. Missing ingredients are made, with no stock",
    useCase: copyMenuFrom,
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
    call: async ({ query, body }, run) => ok(await run(body, query.draft), editedView),
  }),
];

function draftView(draft: Draft): DraftView {
  return { ...editedView(draft), publishAt: isoOrNull(draft.publishAt), failure: draft.failure };
}

function editedView({ before, after, changes }: Omit<Draft, 'publishAt' | 'failure'>): EditedView {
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
