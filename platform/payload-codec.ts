import type { DataConverter, Payload, PayloadCodec } from '@temporalio/common';
import proto from '@temporalio/proto';
import type { Settings } from './config.js';
import { Keyring, type KeySettings } from './keyring.js';

const ENCRYPTED = 'binary/encrypted';
const KEY_ID = 'encryption-key-id';
const { Payload: Wire } = proto.temporal.api.common.v1;

export function dataConverterFor(
  settings: KeySettings & Pick<Settings, 'HOTPASS_PLAIN_PAYLOADS'>,
): DataConverter {
  return {
    payloadCodecs: [new EncryptingCodec(new Keyring(settings), settings.HOTPASS_PLAIN_PAYLOADS)],
  };
}

/** Decodes plain payloads too, so HOTPASS_PLAIN_PAYLOADS can change while orders are open. */
export class EncryptingCodec implements PayloadCodec {
  constructor(
    private readonly keys: Keyring,
    private readonly writesPlain = false,
  ) {}

  encode(payloads: Payload[]): Promise<Payload[]> {
    if (this.writesPlain) return Promise.resolve(payloads);
    const metadata = {
      encoding: Buffer.from(ENCRYPTED),
      [KEY_ID]: Buffer.from(this.keys.currentId),
    };
    return Promise.resolve(
      payloads.map((payload) => ({
        metadata,
        data: this.keys.encrypt('payload', Wire.encode(payload).finish()),
      })),
    );
  }

  decode(payloads: Payload[]): Promise<Payload[]> {
    return Promise.resolve(payloads.map((payload) => this.decodeOne(payload)));
  }

  private decodeOne(payload: Payload): Payload {
    const read = (name: string): string => Buffer.from(payload.metadata?.[name] ?? []).toString();
    if (read('encoding') !== ENCRYPTED) return payload;
    return Wire.decode(
      this.keys.decrypt('payload', read(KEY_ID), payload.data ?? new Uint8Array()),
    );
  }
}
