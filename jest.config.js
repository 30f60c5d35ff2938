const everywhere = {
  testEnvironment: '<rootDir>/test/support/servers/environment.cjs',
  runtime: '<rootDir>/test/support/servers/runtime.cjs',
  transform: {
    '^.+\\.[jt]s$': ['@swc/jest', { jsc: { parser: { syntax: 'typescript' }, target: 'es2022' } }],
  },
  transformIgnorePatterns: ['/node_modules/', '<rootDir>/dist/'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': ['$1.js', '$1.ts'] },
  modulePathIgnorePatterns: ['<rootDir>/dist/'],
};

export const withServers = {
  ...everywhere,
  globalSetup: '<rootDir>/test/support/servers/start-servers.js',
  globalTeardown: '<rootDir>/test/support/servers/stop-servers.js',
};

/** The browser's suites, the rushes under faults, and Stripe's mock. jest.slow.config.js runs them. */
export const SLOW =
  '/test/(web/|bench/chaos|deploy/rolling-restart|api/payments/(provider|reader)-faults|providers/payments/stripe-mock)';
/** Those that run earlier releases. jest.upgrade.config.js runs them. */
export const UPGRADE = '/test/upgrade/';
const PURE = '/test/(domain|format|importers|platform)/';

export default {
  // On two cores, the third has work while another waits for a server to start or a timer to end.
  maxWorkers: 3,
  // What a suite loads is never freed, and each AsyncLocalStorage in it slows every later promise.
  workerIdleMemoryLimit: '700MB',
  testTimeout: 90_000,
  projects: [
    { ...everywhere, displayName: 'pure', testRegex: `${PURE}.*\\.test\\.ts$` },
    {
      ...withServers,
      displayName: 'servers',
      testMatch: ['<rootDir>/test/**/*.test.ts'],
      testPathIgnorePatterns: [PURE, SLOW, UPGRADE],
    },
  ],
};
