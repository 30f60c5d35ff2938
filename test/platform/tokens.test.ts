import { SignJWT, UnsecuredJWT } from 'jose';
import { HOUR, SECOND } from '../../domain/time.js';
import { Tokens } from '../../platform/tokens.js';

const SECRET = 'a'.repeat(32);
const GUEST = { kind: 'guest', orderId: 'o1' };
const LATER = Date.now() + HOUR;
const tokens = new Tokens(SECRET);

const signedAs = (claims, { alg = 'HS256', issuer = 'hotpass' } = {}) =>
  new SignJWT(claims)
    .setProtectedHeader({ alg })
    .setIssuer(issuer)
    .setExpirationTime('1h')
    .sign(new TextEncoder().encode(SECRET));

async function withAnotherOrder() {
  const [header, , signature] = (await tokens.sign(GUEST, LATER)).split('.');
  const [, claims] = (await tokens.sign({ ...GUEST, orderId: 'o2' }, LATER)).split('.');
  return [header, claims, signature].join('.');
}

test.each([
  GUEST,
  { kind: 'staff', staffId: 'kim', generation: 1, session: 'one' },
  { kind: 'program', name: 'simulator', role: 'kitchen', locations: ['soho'] },
])('a $kind token gives its claims to any process with the same secret', async (claims) => {
  expect(await new Tokens(SECRET).verify(await tokens.sign(claims, LATER))).toEqual(claims);
});

test('a repeated checkout can be given the very same token', async () => {
  expect(await new Tokens(SECRET).sign(GUEST, LATER)).toBe(await tokens.sign(GUEST, LATER));
});

test('a token is a standard JWT', async () => {
  expect(await tokens.verify(await signedAs(GUEST))).toEqual(GUEST);
});

test.each([
  ['has expired', () => tokens.sign(GUEST, Date.now() - SECOND)],
  ["is another instance's", () => new Tokens('b'.repeat(32)).sign(GUEST, LATER)],
  ['was altered', withAnotherOrder],
  ['is unsigned', () => new UnsecuredJWT(GUEST).setIssuer('hotpass').encode()],
  ['uses another algorithm', () => signedAs(GUEST, { alg: 'HS512' })],
  ['has another issuer', () => signedAs(GUEST, { issuer: 'other' })],
  ['has claims of no known kind', () => signedAs({ kind: 'admin' })],
  ['is empty', () => ''],
  ['is nonsense', () => 'é.%.\u0000'],
])('a token that %s opens nothing', async (_, make) => {
  expect(await tokens.verify(await make())).toBeNull();
});
