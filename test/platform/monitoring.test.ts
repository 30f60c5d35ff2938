import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { pino } from 'pino';
import { Probes, SHARED_GAUGES } from '../../platform/telemetry/probes.js';
import { QUERIES, RULE_TESTS, RULES, samplesIn, valueIn } from '../monitoring/queries.js';

const ROOT = `${__dirname}/../..`;

test.each(RULES)('$alert has a runbook entry, and is tested firing and quiet', (rule) => {
  const checks = RULE_TESTS.flatMap((each) => each.alert_rule_test).filter(
    ({ alertname }) => alertname === rule.alert,
  );

  expect(readFileSync(`${ROOT}/docs/operating.md`, 'utf8')).toContain(`\n### ${rule.alert}\n`);
  expect(rule.annotations.runbook).toBe(`docs/operating.md#${rule.alert.toLowerCase()}`);
  expect(checks.map(({ exp_alerts }) => exp_alerts)).toContainEqual([]);
  expect(
    checks.flatMap(({ exp_alerts }) => exp_alerts.map(({ exp_labels }) => exp_labels)),
  ).toContainEqual(expect.objectContaining(rule.labels));
});

test('no query adds up what every worker reports alike', () => {
  const unguarded = new RegExp(
    `(?<!max( by \\([^)]*\\) )?\\((max_over_time\\()?)\\b(${Object.keys(SHARED_GAUGES).join('|')})`,
  );

  expect('sum(hotpass_dead_letters)').toMatch(unguarded);
  expect(QUERIES.filter((query) => unguarded.test(query))).toEqual([]);
});

test('a server that never answers is asked once, and costs only its own gauges', async () => {
  let asked = 0;
  const probes = new Probes(
    {
      silent: () => new Promise(() => (asked += 1)),
      well: () => Promise.resolve([{ gauge: 'hotpass_dead_letters', value: 4 }]),
    },
    pino({ level: 'silent' }),
  );

  const [samples] = (await Promise.all([probes.scrape(), probes.scrape()])).map(samplesIn);

  expect(asked).toBe(1);
  expect(valueIn(samples, 'hotpass_probe_success', { probe: 'silent' })).toBe(0);
  expect(valueIn(samples, 'hotpass_dead_letters')).toBe(4);
});

test('with no collector set, no tracing SDK is loaded', () => {
  const script = `
    import { createRequire } from 'node:module';
    const isLoaded = () => Object.keys(createRequire(process.cwd() + '/').cache).some((file) => /sdk-trace|otlp|interceptors-opentelemetry/.test(file));
    for (const role of ['api', 'gateway', 'workers']) await import('./dist/' + role + '/main.js');
    const { startTracing } = await import('./dist/platform/telemetry/tracing.js');
    await startTracing('api', {});
    const before = isLoaded();
    await startTracing('api', { OTEL_EXPORTER_OTLP_ENDPOINT: 'http://collector.invalid' });
    console.log(before + ' ' + isLoaded());`;
  const options = { cwd: ROOT, encoding: 'utf8', timeout: 80_000 };

  expect(execFileSync(process.execPath, ['--input-type=module', '-e', script], options)).toBe(
    'false true\n',
  );
}, 90_000);
