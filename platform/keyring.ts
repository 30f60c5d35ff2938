import { createCipheriv, createDecipheriv, createHmac, hkdfSync, randomBytes } from 'node:crypto';
import type { Settings } from './config.js';
import { UserError } from './user-error.js';

export type KeySettings = Pick<Settings, 'HOTPASS_SECRET' | 'HOTPASS_ENCRYPTION_KEYS'>;

const CIPHER = 'aes-256-gcm';
const [NONCE_BYTES, TAG_BYTES] = [12, 16];
/** The id of the key that follows from HOTPASS_SECRET, so that an install needs no other. */
const OF_SECRET = 'secret';

/** Encrypts with the current key, and decrypts with whichever key the data names. */
export class Keyring {
  readonly currentId: string;
  private readonly keys = new Map<string, { cipher: Buffer; index: Buffer }>();

  constructor({ HOTPASS_SECRET, HOTPASS_ENCRYPTION_KEYS }: KeySettings) {
    const given = HOTPASS_ENCRYPTION_KEYS?.split(',') ?? [];
    for (const entry of [...given, `${OF_SECRET}:${HOTPASS_SECRET}`]) {
      const [id = '', ...rest] = entry.split(':');
      const derive = (use: string): Buffer =>
        Buffer.from(hkdfSync('sha256', rest.join(':'), 'hotpass', use, 32));
      if (!this.keys.has(id))
        this.keys.set(id, { cipher: derive('cipher'), index: derive('index') });
    }
    this.currentId = this.ids[0] ?? OF_SECRET;
  }

  get ids(): string[] {
    return [...this.keys.keys()];
  }

  encrypt(plain: Uint8Array): Buffer {
    const nonce = randomBytes(NONCE_BYTES);
    const cipher = createCipheriv(CIPHER, this.key(this.currentId).cipher, nonce);
    return Buffer.concat([nonce, cipher.update(plain), cipher.final(), cipher.getAuthTag()]);
  }

  decrypt(id: string, bytes: Uint8Array): Buffer {
    const nonce = bytes.subarray(0, NONCE_BYTES);
    const cipher = createDecipheriv(CIPHER, this.key(id).cipher, nonce, {
      authTagLength: TAG_BYTES,
    });
    cipher.setAuthTag(bytes.subarray(-TAG_BYTES));
    return Buffer.concat([cipher.update(bytes.subarray(NONCE_BYTES, -TAG_BYTES)), cipher.final()]);
  }

  /** Any JSON value as one text: the key's id, a colon, and the ciphertext. */
  seal(value: unknown): string {
    return `${this.currentId}:${this.encrypt(Buffer.from(JSON.stringify(value))).toString('base64url')}`;
  }

  unseal(sealed: string): unknown {
    const [id = '', text = ''] = sealed.split(':');
    return JSON.parse(this.decrypt(id, Buffer.from(text, 'base64url')).toString());
  }

  /** The same for the same text, so that it can be looked up. Without the key it cannot be guessed at. */
  blind(text: string, id = this.currentId): string {
    return createHmac('sha256', this.key(id).index).update(text).digest('base64url').slice(0, 22);
  }

  /** What a text may be stored as, whichever key was current then. */
  blinds(text: string): string[] {
    return this.ids.map((id) => this.blind(text, id));
  }

  private key(id: string): { cipher: Buffer; index: Buffer } {
    const key = this.keys.get(id);
    if (!key)
      throw new UserError(`Stored data needs the key "${id}"; add it to HOTPASS_ENCRYPTION_KEYS.`);
    return key;
  }
}
