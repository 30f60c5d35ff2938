import { z } from 'zod';
import {
  giveStarJob,
  takeEpsonCall,
  takeStarPoll,
  takeStarReport,
  type Caller,
} from '../../../application/kitchen/printer-calls.js';
import { isRefused, type Refused } from '../../../domain/refusal.js';
import { STAR_MEDIA_TYPE } from '../../../providers/kitchen/cloudprnt.js';
import type { Reply } from '../../replies.js';
import { route } from '../../route.js';

const text = z.string().max(200).optional();
const byPrinter = { hasOwnAuthentication: true, isNeverStored: true };
const keyQuery = z.object({ key: text.meta({ description: "The printer's secret." }) });
const star = {
  ...byPrinter,
  path: '/v1/print-devices/{printer}/cloudprnt',
  headers: z.object({
    authorization: z.string().max(1000).optional().meta({
      description: "Basic, with any user and the printer's secret. Or give `key`.",
    }),
  }),
} as const;
const EMPTY = { status: 200, bytes: new Uint8Array() };

export const printerCallRoutes = [
  route({
    ...star,
    method: 'post',
    summary: "Star CloudPRNT: take a printer's status, and say whether a job waits",
    useCase: takeStarPoll,
    query: keyQuery,
    body: z.object({ statusCode: text.nullable(), printingInProgress: z.boolean().nullish() }),
    answer: z.object({
      jobReady: z.boolean(),
      mediaTypes: z.array(z.string()).optional(),
      jobToken: z.string().optional(),
    }),
    async call(request, run) {
      const { statusCode, printingInProgress } = request.body;
      const due = await run(callerOf(request), statusCode ?? '', printingInProgress === true);
      if (isRefused(due)) return challenge(due);
      const job = due.token !== undefined && { mediaTypes: [STAR_MEDIA_TYPE], jobToken: due.token };
      return { status: 200, body: { jobReady: job !== false, ...job } };
    },
  }),

  route({
    ...star,
    method: 'get',
    summary: 'Star CloudPRNT: give a job. It stays until the printer reports on it',
    useCase: giveStarJob,
    query: keyQuery.extend({ token: text, type: text }),
    download: [STAR_MEDIA_TYPE],
    async call(request, run) {
      const { token, type = STAR_MEDIA_TYPE } = request.query;
      if (!type.startsWith(STAR_MEDIA_TYPE)) return { ...EMPTY, status: 415 };
      const job = await run(callerOf(request), token);
      return isRefused(job) ? challenge(job) : { status: 200, ...job };
    },
  }),

  route({
    ...star,
    method: 'delete',
    summary: "Star CloudPRNT: take a printer's report on a job",
    useCase: takeStarReport,
    query: keyQuery.extend({ token: text, code: text }),
    statuses: [200],
    async call(request, run) {
      const refused = await run(callerOf(request), request.query.code ?? '', request.query.token);
      return refused ? challenge(refused) : EMPTY;
    },
  }),

  route({
    ...byPrinter,
    method: 'post',
    path: '/v1/print-devices/{printer}/epson',
    summary: "Epson Server Direct Print: give a job, or take a printer's report",
    useCase: takeEpsonCall,
    query: keyQuery,
    upload: ['application/x-www-form-urlencoded'],
    download: ['text/xml'],
    async call({ params, query, signedBody }, run) {
      const xml = await run({ id: params.printer, secret: query.key ?? '' }, signedBody);
      // Not translated: a media type.
      const headers = { 'Content-Type': 'text/xml; charset=utf-8' };
      return isRefused(xml) ? xml : { status: 200, bytes: Buffer.from(xml), headers };
    },
  }),
];

function callerOf(request: {
  params: { printer: string };
  query: { key?: string };
  headers: { authorization?: string };
}): Caller {
  const basic = /^Basic +(\S+)$/i.exec(request.headers.authorization ?? '')?.[1] ?? '';
  const password = Buffer.from(basic, 'base64').toString().split(':').at(-1) ?? '';
  return { id: request.params.printer, secret: request.query.key ?? password };
}

/** A printer may send its password only once it is asked for one. */
function challenge(refused: Refused): Reply<never> | Refused {
  // Not translated: an HTTP header.
  const headers = { 'WWW-Authenticate': 'Basic realm="Hotpass"' };
  return refused.refusal.code === 'unauthenticated' ? { ...EMPTY, status: 401, headers } : refused;
}
