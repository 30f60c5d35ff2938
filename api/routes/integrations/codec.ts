import type { Payload } from '@temporalio/common';
import { z } from 'zod';
import {
  decodePayloads,
  encodePayloads,
  openCodecSession,
} from '../../../application/integrations/codec.js';
import { CODEC_PATH, codecCookie } from '../../codec-session.js';
import { ok } from '../../replies.js';
import { route } from '../../route.js';

/** As Temporal's codec protocol has them. */
const payloadsSchema = z.object({
  payloads: z.array(
    z.object({ metadata: z.record(z.string(), z.base64()), data: z.base64().optional() }),
  ),
});
type WirePayload = z.infer<typeof payloadsSchema>['payloads'][number];

const converting = { method: 'post' as const, body: payloadsSchema, answer: payloadsSchema };

export const codecRoutes = [
  route({
    ...converting,
    path: `${CODEC_PATH}/decode`,
    summary: 'Decrypt workflow payloads for the Temporal Web UI or command line',
    useCase: decodePayloads,
    call: async ({ body }, run) => ok(await run(body.payloads.map(read)), view),
  }),

  route({
    ...converting,
    path: `${CODEC_PATH}/encode`,
    summary: 'Encrypt workflow payloads for the Temporal Web UI or command line',
    useCase: encodePayloads,
    call: async ({ body }, run) => ok(await run(body.payloads.map(read)), view),
  }),

  route({
    method: 'post',
    path: `${CODEC_PATH}/session`,
    summary: "Set a cookie with which this browser's Temporal Web UI can use the codec for an hour",
    useCase: openCodecSession,
    headers: z.object({ authorization: z.string() }),
    call: async ({ headers }, run) => ({
      status: 204,
      headers: { 'Set-Cookie': codecCookie(await run(headers.authorization)) },
    }),
  }),
];

function view(payloads: Payload[]): z.infer<typeof payloadsSchema> {
  return { payloads: payloads.map(write) };
}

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
