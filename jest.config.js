const shared = {
  testEnvironment: 'node',
  transform: {
    '^.+\\.[jt]s$': ['@swc/jest', { jsc: { parser: { syntax: 'typescript' }, target: 'es2022' } }],
  },
  // Jest loads CommonJS. These are ES modules, but for the last, which calls `import()`.
  transformIgnorePatterns: [
    '/node_modules/(?!jose/|fontkit/|linebreak/|brotli/|dfa/|restructure/|unicode-|@noble/|mongodb/lib/runtime_adapters)',
    '<rootDir>/dist/',
  ],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': ['$1.js', '$1.ts'] },
  modulePathIgnorePatterns: ['<rootDir>/dist/'],
};

const withoutServers = '/test/(domain|importers|platform)/';

export default {
  maxWorkers: 2,
  // What a suite loads is never freed, and each AsyncLocalStorage in it slows every later promise.
  workerIdleMemoryLimit: '200MB',
  testTimeout: 90_000,
  projects: [
    { ...shared, displayName: 'pure', testRegex: `${withoutServers}.*\\.test\\.ts$` },
    {
      ...shared,
      displayName: 'servers',
      testMatch: ['<rootDir>/test/**/*.test.ts'],
      testPathIgnorePatterns: [withoutServers],
      globalSetup: '<rootDir>/test/support/start-servers.js',
      globalTeardown: '<rootDir>/test/support/stop-servers.js',
    },
  ],
};
