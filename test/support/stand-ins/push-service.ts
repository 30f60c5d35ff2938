import {
  createDecipheriv,
  createECDH,
  generateKeyPairSync,
  hkdfSync,
  randomBytes,
  randomUUID,
} from 'node:crypto';
import { jwtVerify } from 'jose';
import { listen } from './listen.js';

const ORIGIN = 'https://fcm.googleapis.com';

/** A push service with its browsers. HOTPASS_PUSH_API_BASE sends their endpoints here. */
export async function pushService() {
  const vapid = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  const publicKey = vapid.publicKey
    .export({ type: 'spki', format: 'der' })
    .subarray(-65)
    .toString('base64url');
  const browsers = new Map();

  const server = await listen(async ({ url, headers }, body) => {
    const browser = browsers.get(url);
    if (!browser) return [404];
    browser.tries += 1;
    const [, jwt, key] = /^vapid t=(\S+), k=(\S+)$/.exec(headers.authorization) ?? [];
    const isSigned = await jwtVerify(jwt, vapid.publicKey, { audience: ORIGIN }).catch(() => false);
    if (!isSigned || key !== publicKey) return [403];
    if (body.length > 4096) return [413];
    if (browser.answers.length > 0) return [browser.answers.shift(), {}, { location: url }];
    browser.notes.push({ ...JSON.parse(browser.decrypt(body)), ttl: Number(headers.ttl) });
    return [201];
  });

  return {
    ...server,
    settings: {
      HOTPASS_PUSH_PUBLIC_KEY: publicKey,
      HOTPASS_PUSH_PRIVATE_KEY: vapid.privateKey.export({ format: 'jwk' }).d,
      HOTPASS_PUSH_CONTACT: 'mailto:it@example.com',
      HOTPASS_PUSH_API_BASE: server.url,
    },
    /** `answers` are the statuses of its next requests. */
    browser(...answers) {
      const [path, pair, auth] = [
        `/fcm/send/${randomUUID()}`,
        createECDH('prime256v1'),
        randomBytes(16),
      ];
      const keys = { p256dh: pair.generateKeys('base64url'), auth: auth.toString('base64url') };
      const browser = {
        subscription: { endpoint: ORIGIN + path, expirationTime: null, keys },
        decrypt: (body) => decrypt(body, pair, auth),
        answers,
        notes: [],
        tries: 0,
      };
      browsers.set(path, browser);
      return browser;
    },
  };
}

/** RFC 8291, for a message of one record. */
function decrypt(body, pair, auth) {
  const [salt, theirs, sealed] = [body.subarray(0, 16), body.subarray(21, 86), body.subarray(86)];
  const info = Buffer.concat([Buffer.from('WebPush: info\0'), pair.getPublicKey(), theirs]);
  const secret = Buffer.from(hkdfSync('sha256', pair.computeSecret(theirs), auth, info, 32));
  const derive = (name, bytes) =>
    Buffer.from(hkdfSync('sha256', secret, salt, `Content-Encoding: ${name}\0`, bytes));
  const cipher = createDecipheriv('aes-128-gcm', derive('aes128gcm', 16), derive('nonce', 12));
  cipher.setAuthTag(sealed.subarray(-16));
  const padded = Buffer.concat([cipher.update(sealed.subarray(0, -16)), cipher.final()]);
  return padded.subarray(0, padded.lastIndexOf(2)).toString();
}
