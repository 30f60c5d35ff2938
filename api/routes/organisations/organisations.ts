import { exportOrganisation } from '../../../application/organisations/export.js';
import {
  listOrganisations,
  readOrganisation,
  saveOrganisation,
} from '../../../application/organisations/organisations.js';
import { listGlances } from '../../../application/organisations/overview.js';
import { organisationQuery, pageOf, pageQuery } from '../../../schemas/fields.js';
import {
  glanceSchema,
  organisationBody,
  organisationSchema,
} from '../../../schemas/organisations.js';
import { ZIP } from '../../downloads/replies.js';
import { zipOf } from '../../downloads/zip.js';
import { download, ok, saved } from '../../replies.js';
import { route } from '../../route.js';

const path = '/v1/organisations/{organisation}';

export const organisationRoutes = [
  route({
    method: 'get',
    path: '/v1/organisations',
    summary: 'List the organisations beside the default one',
    useCase: listOrganisations,
    query: pageQuery,
    answer: pageOf(organisationSchema),
    call: async ({ query }, run) => ok(await run(query)),
  }),

  route({
    method: 'get',
    path,
    summary: 'Read an organisation',
    useCase: readOrganisation,
    answer: organisationSchema,
    call: async (_request, run) => ok(await run()),
  }),

  route({
    method: 'put',
    path,
    summary: 'Create, rename, limit or suspend an organisation. What is left out stays as it is',
    useCase: saveOrganisation,
    body: organisationBody,
    answer: organisationSchema,
    statuses: [200, 201],
    call: async ({ params, body }, run) =>
      saved(await run(params.organisation, body), (organisation) => organisation),
  }),

  route({
    method: 'get',
    path: `${path}/export`,
    summary: 'Get all that an organisation has stored, without its secrets, as JSON lines',
    useCase: exportOrganisation,
    download: [ZIP],
    call: async ({ params }, run) =>
      download(zipOf(await run()), ZIP, `${params.organisation}.zip`),
  }),

  route({
    method: 'get',
    path: '/v1/overview',
    summary: "See today's sales, late orders, cases and offline screens at each location",
    useCase: listGlances,
    query: organisationQuery,
    answer: pageOf(glanceSchema),
    call: async ({ query }, run) => ok(await run(query)),
  }),
];
