import { scryptSync } from 'node:crypto';
import { checkPassword, hashPassword } from '../../platform/passwords.js';

test('only the right password fits its hash', async () => {
  const hash = await hashPassword('correct horse');

  expect(await checkPassword('correct horse', hash)).toBe(true);
  expect(await checkPassword('Correct horse', hash)).toBe(false);
});

test('two people with one password have different hashes', async () => {
  expect(await hashPassword('correct horse')).not.toBe(await hashPassword('correct horse'));
});

test('an accent fits however the keyboard composed it', async () => {
  expect(await checkPassword('cafe\u0301', await hashPassword('caf\u00e9'))).toBe(true);
});

test('no password fits an account that does not exist', async () => {
  expect(await checkPassword('', undefined)).toBe(false);
});

test('a hash made at a lower cost still lets its owner in', async () => {
  const key = scryptSync('correct horse', 'salt', 32, { N: 1024, r: 8, p: 1 });
  const hash = `scrypt$1024$8$1$salt$${key.toString('base64url')}`;
  expect(await checkPassword('correct horse', hash)).toBe(true);
});
