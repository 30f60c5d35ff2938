import type { Payload } from '@temporalio/common';
import { z } from 'zod';
import { refuse } from '../../../domain/refusal.js';
import { EncryptingCodec } from '../../../platform/payload-codec.js';
import { UserError } from '../../../platform/user-error.js';
import { staffWith } from '../../../application/access.js';
import { CODEC_PATH, codecCookie } from '../../codec-session.js';
import { NO_CONTENT, ok, route } from '../../old-route.js';

const access = staffWith('read_workflows');

/** As Temporal's codec protocol has them. */
const payloadsSchema = z.object({
  payloads: z.array(
    z.object({ metadata: z.record(z.string(), z.base64()), data: z.base64().optional() }),
  ),
});
type WirePayload = z.infer<typeof payloadsSchema>['payloads'][number];

export const codecRoutes = [
  ...(['decode', 'encode'] as const).map((way) =>
    route(
      {
        method: 'post',
        path: `${CODEC_PATH}/${way}`,
        summary: `${way === 'decode' ? 'Decrypt' : 'Encrypt'} workflow payloads for the Temporal Web UI or command line`,
        access,
        body: payloadsSchema,
        answer: payloadsSchema,
      },
      async ({ body }, { store }) => {
        try {
          const payloads = await new EncryptingCodec(store.db.keys)[way](body.payloads.map(read));
          return ok({ payloads: payloads.map(write) });
        } catch (error) {
          const detail =
            error instanceof UserError ? error.message : 'This Hotpass did not encrypt these.';
          return refuse('invalid_request', detail, 'payloads');
        }
      },
    ),
  ),

  route(
    {
      method: 'post',
      path: `${CODEC_PATH}/session`,
      summary:
        "Set a cookie with which this browser's Temporal Web UI can use the codec for an hour",
      access,
      headers: z.object({ authorization: z.string() }),
    },
    ({ headers }, context) =>
      Promise.resolve({
        ...NO_CONTENT,
        headers: { 'Set-Cookie': codecCookie(context, headers.authorization) },
      }),
  ),
];

function read({ metadata, data = '' }: WirePayload): Payload {
  const bytesOf = (text: string): Buffer => Buffer.from(text, 'base64');
  return { metadata: mapValues(metadata, bytesOf), data: bytesOf(data) };
}

function write({ metadata, data }: Payload): WirePayload {
  const textOf = (bytes?: Uint8Array | null): string => Buffer.from(bytes ?? []).toString('base64');
  return { metadata: mapValues(metadata ?? {}, textOf), data: textOf(data) };
}

function mapValues<From, To>(
  record: Record<string, From>,
  map: (value: From) => To,
): Record<string, To> {
  return Object.fromEntries(Object.entries(record).map(([name, value]) => [name, map(value)]));
}
