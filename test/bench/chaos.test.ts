import { execFile } from 'node:child_process';
import path from 'node:path';

const CHAOS = path.join(__dirname, '../../bench/chaos/main.mjs');
const PATIENCE_MS = 10 * 60_000;

function chaos(args: string) {
  return new Promise((resolve, reject) => {
    execFile(
      process.execPath,
      [CHAOS, ...args.split(' ')],
      { timeout: PATIENCE_MS },
      (error, stdout) =>
        stdout ? resolve({ code: error?.code ?? 0, ...JSON.parse(stdout) }) : reject(error),
    );
  });
}

test(
  'the five promises hold through one fault of every kind',
  async () => {
    const { faults, outcomes, ...result } = await chaos('--orders 140 --faults 14');

    expect(result).toMatchObject({ violations: [], serverErrors: [], code: 0 });
    expect(Object.keys(faults)).toHaveLength(14);
    expect(Object.keys(outcomes)).toEqual(
      expect.arrayContaining(['COMPLETED', 'CANCELLED', 'sold_out', 'check COMPLETED']),
    );
  },
  PATIENCE_MS,
);

test(
  'the auditor notices money that never goes back, and cooked food that goes back',
  async () => {
    const { code, violations } = await chaos('--orders 24 --faults 0 --broken --heal-seconds 5');

    expect(code).toBe(1);
    expect(violations).toEqual(
      expect.arrayContaining([
        { promise: 1, detail: expect.stringMatching(/is still held|but is charged/) },
        { promise: 4, detail: expect.stringMatching(/cooked in vain/) },
      ]),
    );
  },
  PATIENCE_MS,
);
