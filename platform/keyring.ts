import { createCipheriv, createDecipheriv, hkdfSync, randomBytes } from 'node:crypto';
import type { Settings } from './config.js';
import { UserError } from './user-error.js';

export type KeySettings = Pick<Settings, 'HOTPASS_SECRET' | 'HOTPASS_ENCRYPTION_KEYS'>;

const CIPHER = 'aes-256-gcm';
const [NONCE_BYTES, TAG_BYTES] = [12, 16];
/** The id of the key derived from HOTPASS_SECRET, so that an install needs no other key. */
export const OF_SECRET = 'secret';

/** What was encrypted for one use cannot be passed off as the other. */
type Use = 'payload' | 'record';

/** Encrypts with the current key, and decrypts with whichever key the data names. */
export class Keyring {
  readonly currentId: string;
  private readonly keys = new Map<string, Buffer>();

  constructor({ HOTPASS_SECRET, HOTPASS_ENCRYPTION_KEYS }: KeySettings) {
    const given = HOTPASS_ENCRYPTION_KEYS?.split(',') ?? [];
    for (const entry of [...given, `${OF_SECRET}:${HOTPASS_SECRET}`]) {
      const [id = '', ...rest] = entry.split(':');
      const key = Buffer.from(hkdfSync('sha256', rest.join(':'), 'hotpass', 'cipher', 32));
      if (!this.keys.has(id)) this.keys.set(id, key);
    }
    this.currentId = [...this.keys.keys()][0] ?? OF_SECRET;
  }

  encrypt(use: Use, plain: Uint8Array): Buffer {
    const nonce = randomBytes(NONCE_BYTES);
    const cipher = createCipheriv(CIPHER, this.key(this.currentId), nonce).setAAD(Buffer.from(use));
    return Buffer.concat([nonce, cipher.update(plain), cipher.final(), cipher.getAuthTag()]);
  }

  decrypt(use: Use, id: string, bytes: Uint8Array): Buffer {
    const nonce = bytes.subarray(0, NONCE_BYTES);
    const cipher = createDecipheriv(CIPHER, this.key(id), nonce, {
      authTagLength: TAG_BYTES,
    });
    cipher.setAAD(Buffer.from(use)).setAuthTag(bytes.subarray(-TAG_BYTES));
    return Buffer.concat([cipher.update(bytes.subarray(NONCE_BYTES, -TAG_BYTES)), cipher.final()]);
  }

  /** Any JSON value as one text: the key's id, a colon, and the ciphertext. */
  seal(value: unknown): string {
    return `${this.currentId}:${this.encrypt('record', Buffer.from(JSON.stringify(value))).toString('base64url')}`;
  }

  unseal(sealed: string): unknown {
    const [id = '', text = ''] = sealed.split(':');
    return JSON.parse(this.decrypt('record', id, Buffer.from(text, 'base64url')).toString());
  }

  isCurrent(sealed: string): boolean {
    return sealed.startsWith(`${this.currentId}:`);
  }

  private key(id: string): Buffer {
    const key = this.keys.get(id);
    if (!key)
      throw new UserError(`Stored data needs the key "${id}"; add it to HOTPASS_ENCRYPTION_KEYS.`);
    return key;
  }
}
