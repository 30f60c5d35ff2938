import { Redis } from 'ioredis';
import { createTransport } from 'nodemailer';
import { z } from 'zod';
import { codeOf } from '../backup/disk.js';
import { isAtLeast } from '../local/programs/versions.js';
import { failed, ok, TIMEOUT_MS, warning, type Finding } from './check.js';

/** The first with XAUTOCLAIM. */
const LEAST_REDIS = '6.2';

export async function checkRedis(url: string, isLocal: boolean): Promise<Finding> {
  const client = new Redis(url, {
    lazyConnect: true,
    retryStrategy: null,
    connectTimeout: TIMEOUT_MS,
    commandTimeout: TIMEOUT_MS,
  });
  // A refused password is told here, and the calls below only find the connection closed.
  const complaints: unknown[] = [];
  client.on('error', (error) => complaints.push(error));
  try {
    await client.connect();
    return judgeRedis(await client.info());
  } catch (error) {
    if (/NOAUTH|WRONGPASS|NOPERM/.test([...complaints, error].map(String).join())) {
      return failed('Redis refuses this user.', 'Check the user and password in REDIS_URL.');
    }
    return failed(
      'Redis does not answer.',
      isLocal
        ? 'See logs/redis.log in the data folder.'
        : 'Start it, or correct REDIS_URL, which begins with rediss:// for TLS.',
    );
  } finally {
    client.disconnect();
  }
}

function judgeRedis(info: string): Finding {
  const field = (name: string): string => new RegExp(`^${name}:(\\S+)`, 'm').exec(info)?.[1] ?? '';
  if (!isAtLeast(field('redis_version'), LEAST_REDIS)) {
    return failed(
      `Redis ${field('redis_version')} is too old.`,
      `Use Valkey, or Redis ${LEAST_REDIS} or newer.`,
    );
  }
  if (field('role') === 'slave')
    return failed('This Redis is a replica.', 'Point REDIS_URL at the primary.');
  if (Number(field('maxmemory')) > 0 && field('maxmemory_policy') !== 'noeviction') {
    return warning(
      'When it is full, Redis will drop events or carts.',
      'Set its maxmemory-policy to noeviction.',
    );
  }
  return ok('Redis answers.');
}

/** Signs in, and sends nothing. */
export async function checkMail(url: string): Promise<Finding> {
  const transport = createTransport({
    url,
    connectionTimeout: TIMEOUT_MS,
    greetingTimeout: TIMEOUT_MS,
    socketTimeout: TIMEOUT_MS,
  });
  try {
    await transport.verify();
    return ok('The mail server accepts the connection.');
  } catch (error) {
    return codeOf(error) === 'EAUTH'
      ? failed(
          'The mail server refuses this user.',
          'Check the user and password in SMTP_URL; write signs such as @ as %40.',
        )
      : failed(
          'The mail server does not answer.',
          'Check the host and port in SMTP_URL, which begins with smtps:// for port 465.',
        );
  } finally {
    transport.close();
  }
}

/** `missing` names those of the provider's other settings that are not set. */
export async function checkPayments(
  title: string,
  keyName: string,
  missing: string[],
  probe: () => Promise<void>,
): Promise<Finding> {
  try {
    await probe();
  } catch (error) {
    const status = z.object({ statusCode: z.number() }).safeParse(error).data?.statusCode;
    if (status === 401 || status === 403) {
      return failed(
        `${title} refuses the key.`,
        `Set ${keyName} to a current key that may read and write payments.`,
      );
    }
    return failed(
      status ? `${title} answers with status ${status}.` : `${title} does not answer.`,
      `Check this machine's way out, ${title}'s status page, and ${title.toUpperCase()}_API_BASE if it is set.`,
    );
  }
  if (missing.length === 0) return ok(`${title} accepts the key.`);
  return warning(
    `${title} accepts the key, but its card fields or webhooks will not work.`,
    `Set ${missing.join(' and ')}.`,
  );
}
