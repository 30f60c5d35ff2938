import { checkGivenSettings, readSettings } from '../../platform/config.js';
import { UserError } from '../../platform/user-error.js';

const REQUIRED = {
  TEMPORAL_ADDRESS: 'localhost:7233',
  MONGODB_URI: 'mongodb://localhost/hotpass',
  REDIS_URL: 'redis://localhost:6379',
  HOTPASS_SECRET: 's'.repeat(32),
};

const reading = (env) => () => readSettings({ ...REQUIRED, ...env });

test('four settings are enough, and a role then listens on this machine only', () => {
  expect(readSettings({ ...REQUIRED, PATH: '/bin' })).toEqual({
    ...REQUIRED,
    TEMPORAL_NAMESPACE: 'default',
    AWS_REGION: 'us-east-1',
    HOTPASS_HOST: '127.0.0.1',
    HOTPASS_PORT: 8080,
    HOTPASS_TRUSTED_PROXIES: 0,
    HOTPASS_LOG_LEVEL: 'info',
  });
});

test.each(Object.keys(REQUIRED))('%s has no default, and an empty one is not set', (name) => {
  expect(reading({ [name]: undefined })).toThrow(`${name} must be set`);
  expect(reading({ [name]: '' })).toThrow(`${name} must be set`);
});

test.each([
  ['0', 0],
  ['65535', 65535],
  ['', 8080],
])('the port "%s" is %i', (HOTPASS_PORT, port) => {
  expect(readSettings({ ...REQUIRED, HOTPASS_PORT }).HOTPASS_PORT).toBe(port);
});

test.each([
  ['TEMPORAL_ADDRESS', 'http://localhost:7233'],
  ['MONGODB_URI', 'postgres://ada:hunter2@localhost/hotpass'],
  ['REDIS_URL', 'localhost:6380'],
  ['SMTP_URL', 'ada:hunter2@localhost'],
  ['MAIL_FROM', 'Soho Grill'],
  ['HOTPASS_SECRET', 'hunter2'],
  ['HOTPASS_PORT', 'eighty'],
  ['HOTPASS_PORT', '65536'],
  ['HOTPASS_PORT', '-1'],
  ['HOTPASS_PORT', '80.5'],
  ['HOTPASS_TRUSTED_PROXIES', 'true'],
  ['HOTPASS_LOG_LEVEL', 'loud'],
])('%s=%s gets one sentence, which names the setting but not its value', (name, value) => {
  const read = reading({ [name]: value });

  expect(read).toThrow(UserError);
  expect(read).toThrow(new RegExp(`^${name} must .+\\.$`));
  expect(read).not.toThrow(value);
});

test('e-mail needs a sender', () => {
  const SMTP_URL = 'smtp://localhost:587';
  const MAIL_FROM = 'Soho Grill <orders@example.com>';

  expect(reading({ SMTP_URL })).toThrow('MAIL_FROM must be set along with SMTP_URL.');
  expect(readSettings({ ...REQUIRED, SMTP_URL, MAIL_FROM })).toMatchObject({ SMTP_URL, MAIL_FROM });
});

test('a caller that brings its own servers hears only of what is set wrongly', () => {
  expect(() => checkGivenSettings({})).not.toThrow();
  expect(() => checkGivenSettings({ REDIS_URL: 'localhost' })).toThrow(/^REDIS_URL must look like/);
});

test.each([
  ['TWILIO_AUTH_TOKEN', { TWILIO_ACCOUNT_SID: 'AC1' }],
  [
    'HOTPASS_SMS_COUNTRIES',
    { TWILIO_ACCOUNT_SID: 'AC1', TWILIO_AUTH_TOKEN: 'x', TWILIO_FROM: '+12025550100' },
  ],
  ['HOTPASS_PUSH_PUBLIC_KEY', { HOTPASS_PUSH_PRIVATE_KEY: 'x'.repeat(43) }],
])('a channel that is half set up asks for %s', (missing, settings) => {
  expect(reading(settings)).toThrow(`${missing} must be set along with`);
});

test('Stripe keys of two modes are refused', () => {
  const keys = { STRIPE_SECRET_KEY: 'rk_live_1', STRIPE_PUBLISHABLE_KEY: 'pk_test_1' };

  expect(reading(keys)).toThrow(
    'STRIPE_SECRET_KEY is a live key, but STRIPE_PUBLISHABLE_KEY is a test key',
  );
  expect(reading({ ...keys, STRIPE_PUBLISHABLE_KEY: 'pk_live_1' })).not.toThrow();
});
