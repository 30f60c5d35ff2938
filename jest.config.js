const shared = {
  testEnvironment: 'node',
  transform: {
    '^.+\\.[jt]s$': ['@swc/jest', { jsc: { parser: { syntax: 'typescript' }, target: 'es2022' } }],
  },
  // Jest loads CommonJS, and these packages ship only as ES modules.
  transformIgnorePatterns: ['/node_modules/(?!jose/)', '<rootDir>/dist/'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': ['$1.js', '$1.ts'] },
  modulePathIgnorePatterns: ['<rootDir>/dist/'],
};

const withoutServers = ['<rootDir>/test/{domain,importers,platform}/**/*.test.ts'];

export default {
  maxWorkers: 2,
  testTimeout: 90_000,
  projects: [
    { ...shared, displayName: 'pure', testMatch: withoutServers },
    {
      ...shared,
      displayName: 'servers',
      testMatch: ['<rootDir>/test/**/*.test.ts', ...withoutServers.map((glob) => `!${glob}`)],
      globalSetup: '<rootDir>/test/support/start-servers.js',
      globalTeardown: '<rootDir>/test/support/stop-servers.js',
    },
  ],
};
