import { z } from 'zod';
import { UserError } from './user-error.js';

const address = (protocol: RegExp, example: string): z.ZodType<string> =>
  z
    .string({ error: `must be set, such as ${example}` })
    .regex(protocol, { error: `must look like ${example}` });

const PORT = 'must be a port number, up to 65535';
const HOPS = 'must be the number of proxies in front of Hotpass, such as 1';

const port = z.coerce.number(PORT).int(PORT).min(0, PORT).max(65_535, PORT);
const flag = z.stringbool('must be true or false').optional();

const settingsSchema = z.object({
  TEMPORAL_ADDRESS: address(/^[^\s/]+$/, 'localhost:7233'),
  TEMPORAL_NAMESPACE: z.string().default('default'),
  TEMPORAL_TLS: flag,
  TEMPORAL_API_KEY: z.string().optional(),
  TEMPORAL_TLS_CLIENT_CERT_PATH: z.string().optional(),
  TEMPORAL_TLS_CLIENT_KEY_PATH: z.string().optional(),
  TEMPORAL_TLS_SERVER_CA_CERT_PATH: z.string().optional(),
  TEMPORAL_TLS_SERVER_NAME: z.string().optional(),
  MONGODB_URI: address(/^mongodb(\+srv)?:\/\/\S+$/, 'mongodb://localhost/hotpass'),
  REDIS_URL: address(/^rediss?:\/\/\S+$/, 'redis://localhost:6379'),
  SMTP_URL: address(/^smtps?:\/\/\S+$/, 'smtp://user:password@host:587').optional(),
  MAIL_FROM: address(/^.*\S@\S.*$/, 'orders@example.com').optional(),
  TWILIO_ACCOUNT_SID: address(/^AC\w+$/, 'AC…').optional(),
  TWILIO_AUTH_TOKEN: z.string().optional(),
  TWILIO_FROM: address(
    /^(\+\d+|MG\w+)$/,
    '+15551234567, or MG… for a Messaging Service',
  ).optional(),
  TWILIO_API_BASE: address(/^https?:\/\/\S+[^/]$/, 'https://api.twilio.com').optional(),
  /** The countries that texts may go to. The first is assumed for a number with no country code. */
  HOTPASS_SMS_COUNTRIES: address(/^[A-Z]{2}(,[A-Z]{2})*$/, 'US,CA').optional(),
  HOTPASS_PUSH_PUBLIC_KEY: address(/^B[\w-]{86}$/, 'a VAPID key of 87 characters').optional(),
  HOTPASS_PUSH_PRIVATE_KEY: address(/^[\w-]{43}$/, 'a VAPID key of 43 characters').optional(),
  HOTPASS_PUSH_CONTACT: address(/^(mailto:|https:\/\/)\S+$/, 'mailto:it@example.com').optional(),
  /** A stand-in, which takes the place of every push service. */
  HOTPASS_PUSH_API_BASE: address(/^https?:\/\/\S+[^/]$/, 'http://127.0.0.1:12112').optional(),
  STRIPE_SECRET_KEY: z.string().optional(),
  STRIPE_PUBLISHABLE_KEY: address(/^pk_\S+$/, 'pk_live_…').optional(),
  STRIPE_WEBHOOK_SECRET: z.string().optional(),
  STRIPE_API_BASE: address(/^https?:\/\/\S+$/, 'http://127.0.0.1:12111').optional(),
  SQUARE_ACCESS_TOKEN: z.string().optional(),
  SQUARE_APPLICATION_ID: z.string().optional(),
  SQUARE_WEBHOOK_SIGNATURE_KEY: z.string().optional(),
  SQUARE_APPLE_PAY_ASSOCIATION: z.string().optional(),
  SQUARE_API_BASE: address(/^https?:\/\/\S+$/, 'https://connect.squareupsandbox.com').optional(),
  DOORDASH_DEVELOPER_ID: z.string().optional(),
  DOORDASH_KEY_ID: z.string().optional(),
  DOORDASH_SIGNING_SECRET: z.string().optional(),
  DOORDASH_API_BASE: address(/^https?:\/\/\S+$/, 'https://openapi.doordash.com').optional(),
  HOTPASS_GEOCODER_URL: address(
    /^https?:\/\/\S+$/,
    'https://nominatim.example.com/search',
  ).optional(),
  /** Ranges such as 10.0.0.0/8, separated by commas, that outgoing webhooks may reach although they are internal. */
  HOTPASS_WEBHOOK_NETWORKS: z.string().optional(),
  HOTPASS_SECRET: z
    .string({ error: 'must be set to a random text of 32 characters or more' })
    .min(32, { error: 'must have 32 characters or more' }),
  /** The first key encrypts new data. Every key listed can decrypt. */
  HOTPASS_ENCRYPTION_KEYS: address(
    /^[\w-]{1,20}:[^\s,]{32,}(,[\w-]{1,20}:[^\s,]{32,})*$/,
    'NAME:KEY,NAME:KEY, each key of 32 random characters or more',
  ).optional(),
  HOTPASS_PLAIN_PAYLOADS: flag,
  HOTPASS_REPORTS_FROM_SECONDARY: flag,
  HOTPASS_HOST: z.string().default('127.0.0.1'),
  HOTPASS_PORT: port.default(8080),
  HOTPASS_METRICS_PORT: port.optional(),
  OTEL_EXPORTER_OTLP_ENDPOINT: address(/^https?:\/\/\S+$/, 'http://localhost:4318').optional(),
  HOTPASS_TRUSTED_PROXIES: z.coerce.number(HOPS).int(HOPS).min(0, HOPS).default(0),
  HOTPASS_TEMPORAL_UI_URL: address(/^https?:\/\/\S+$/, 'http://localhost:8233').optional(),
  HOTPASS_PUBLIC_URL: address(/^https?:\/\/\S+[^/]$/, 'https://order.example.com').optional(),
  /** Set by `start --demo` on loopback, to the demo location's id. */
  HOTPASS_DEMO_LOCATION: z.string().optional(),
  HOTPASS_S3_BUCKET: z.string().optional(),
  HOTPASS_S3_ENDPOINT: address(/^https?:\/\/\S+$/, 'https://s3.example.com').optional(),
  AWS_REGION: z.string().default('us-east-1'),
  HOTPASS_IMAGE_URL: address(
    /^https?:\/\/\S+[^/]$/,
    'https://cdn.example.com/v1/images',
  ).optional(),
  HOTPASS_LOG_LEVEL: z
    .enum(['debug', 'info', 'warn', 'error'], 'must be debug, info, warn or error')
    .default('info'),
});

export type Settings = z.infer<typeof settingsSchema>;

/** If one of `these` is set, all of `these` and all of `also` must be set. */
const TOGETHER: { these: (keyof Settings)[]; also: (keyof Settings)[] }[] = [
  { these: ['TEMPORAL_TLS_CLIENT_CERT_PATH', 'TEMPORAL_TLS_CLIENT_KEY_PATH'], also: [] },
  { these: ['SMTP_URL'], also: ['MAIL_FROM'] },
  {
    these: ['TWILIO_ACCOUNT_SID', 'TWILIO_AUTH_TOKEN', 'TWILIO_FROM'],
    also: ['HOTPASS_SMS_COUNTRIES', 'HOTPASS_PUBLIC_URL'],
  },
  {
    these: ['HOTPASS_PUSH_PUBLIC_KEY', 'HOTPASS_PUSH_PRIVATE_KEY'],
    also: ['HOTPASS_PUSH_CONTACT'],
  },
];

export const SETTING_NAMES = Object.keys(settingsSchema.shape);

/** The settings of one role. A variable that is empty counts as not set. */
export function readSettings(env: NodeJS.ProcessEnv): Settings {
  return parse(settingsSchema, env);
}

/** Checks only what is set, for a caller that will provide the rest itself. */
export function checkGivenSettings(env: NodeJS.ProcessEnv): void {
  parse(settingsSchema.partial(), env);
}

function parse<T extends Partial<Settings>>(schema: z.ZodType<T>, env: NodeJS.ProcessEnv): T {
  const given = Object.fromEntries(Object.entries(env).filter(([, value]) => value));
  const { data, error } = schema.safeParse(given);
  // The value is left out: it may hold a password.
  if (error)
    throw new UserError(`${String(error.issues[0]?.path[0])} ${error.issues[0]?.message ?? ''}.`);
  for (const { these, also } of TOGETHER) {
    const set = these.find((name) => data[name]);
    const missing = [...these, ...also].find((name) => !data[name]);
    if (set && missing) throw new UserError(`${missing} must be set along with ${set}.`);
  }
  const [secretMode, publicMode] = [data.STRIPE_SECRET_KEY, data.STRIPE_PUBLISHABLE_KEY].map(
    (key) => /^[a-z]k_(live|test)_/.exec(key ?? '')?.[1],
  );
  if (secretMode && publicMode && secretMode !== publicMode) {
    throw new UserError(
      `STRIPE_SECRET_KEY is a ${secretMode} key, but STRIPE_PUBLISHABLE_KEY is a ${publicMode} key. No card could be charged.`,
    );
  }
  if (data.SQUARE_WEBHOOK_SIGNATURE_KEY && !data.HOTPASS_PUBLIC_URL) {
    throw new UserError(
      'HOTPASS_PUBLIC_URL must be set, because Square signs its webhooks with it.',
    );
  }
  return data;
}
