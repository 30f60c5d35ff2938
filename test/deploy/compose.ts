import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { parseEnv } from 'node:util';
import { parse } from 'yaml';

export const ROOT = path.join(__dirname, '../..');
export const MAKE_ENV = path.join(ROOT, 'deploy/compose/make-env.sh');

export function read(file: string) {
  return readFileSync(path.resolve(ROOT, file), 'utf8');
}

export const { services } = parse(read('docker-compose.yml'), { merge: true });

/** The .env that an operator gets. */
export function newDotEnv() {
  const folder = mkdtempSync(path.join(tmpdir(), 'hotpass-env-'));
  try {
    execFileSync(MAKE_ENV, ['order.example.com', `${folder}/.env`]);
    return parseEnv(read(`${folder}/.env`));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** What Compose gives a service. */
export function environmentOf(service: string, dotEnv): Record<string, string> {
  return Object.fromEntries(
    Object.entries<string>(services[service].environment).map(([name, value]) => [
      name,
      value.replace(/\$\{(\w+)[^}]*\}/g, (_match, variable) => dotEnv[variable]),
    ]),
  );
}
