import { webcrypto } from 'node:crypto';
import { errors, jwtVerify, SignJWT } from 'jose';
import { z } from 'zod';

/** Identifies one sign-in, so that signing out leaves the person's other sessions valid. */
const session = z.string();

const claimsSchema = z.discriminatedUnion('kind', [
  /** A person. Their rights are looked up on each use, so that removing them ends the token. */
  z.object({ kind: z.literal('staff'), staffId: z.string(), generation: z.int(), session }),
  z.object({ kind: z.literal('invitation'), invitationId: z.string() }),
  z.object({ kind: z.literal('device'), deviceId: z.string() }),
  /** A person at a paired screen. It ends with the person, their PIN or the pairing. */
  z.object({
    kind: z.literal('pin'),
    staffId: z.string(),
    pinSetAt: z.int(),
    deviceId: z.string(),
    session,
  }),
  z.object({ kind: z.literal('key'), keyId: z.string() }),
  /** A program that knows the instance's secret, such as the `hotpass` command. */
  z.object({
    kind: z.literal('program'),
    name: z.string(),
    role: z.string(),
    locations: z.array(z.string()),
  }),
  z.object({ kind: z.literal('guest'), orderId: z.string() }),
  /** Account and reset tokens stop working once a password change raises the `generation`. */
  z.object({ kind: z.literal('account'), accountId: z.string(), generation: z.int(), session }),
  z.object({ kind: z.literal('reset'), accountId: z.string(), generation: z.int() }),
]);

export type Claims = z.infer<typeof claimsSchema>;

const ALGORITHM = 'HS256';
const ISSUER = 'hotpass';

/** Signs and checks bearer tokens. */
export class Tokens {
  /** Imported once. Given bytes, `jose` would import them for every token. */
  private readonly key: Promise<webcrypto.CryptoKey>;

  constructor(secret: string) {
    this.key = webcrypto.subtle.importKey(
      'raw',
      Buffer.from(secret),
      { name: 'HMAC', hash: 'SHA-256' },
      false,
      ['sign', 'verify'],
    );
  }

  /** The same claims and expiry always give the same token. */
  async sign(claims: Claims, expiresAt: number): Promise<string> {
    return new SignJWT(claims)
      .setProtectedHeader({ alg: ALGORITHM })
      .setIssuer(ISSUER)
      .setExpirationTime(Math.floor(expiresAt / 1000))
      .sign(await this.key);
  }

  /** Null for a token that is forged, damaged or expired. */
  async verify(token: string): Promise<Claims | null> {
    try {
      const { payload } = await jwtVerify(token, await this.key, {
        algorithms: [ALGORITHM],
        issuer: ISSUER,
      });
      // A token from the first release has no `session` claim, so its expiry serves as the id.
      return claimsSchema.safeParse({ session: String(payload.exp), ...payload }).data ?? null;
    } catch (error) {
      if (error instanceof errors.JOSEError) return null;
      throw error;
    }
  }
}
