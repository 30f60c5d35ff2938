import config, { UPGRADE, withServers } from './jest.config.js';

export default {
  ...config,
  maxWorkers: 2,
  testTimeout: 360_000,
  projects: [
    {
      ...withServers,
      displayName: 'upgrade',
      testRegex: `${UPGRADE}.*\\.test\\.ts$`,
      globalSetup: '<rootDir>/test/upgrade/set-up.js',
    },
  ],
};
