import config, { SLOW, withServers } from './jest.config.js';

export default {
  ...config,
  maxWorkers: 2,
  testSequencer: '<rootDir>/test/support/servers/fault-runs-first.cjs',
  projects: [
    {
      ...withServers,
      displayName: 'slow',
      testRegex: `${SLOW}.*\\.test\\.ts$`,
      globalTeardown: '<rootDir>/test/support/servers/check-sweeps-and-stop.js',
    },
  ],
};
