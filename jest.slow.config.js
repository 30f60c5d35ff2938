import config, { SLOW, withServers } from './jest.config.js';

export default {
  ...config,
  maxWorkers: 2,
  projects: [{ ...withServers, displayName: 'slow', testRegex: `${SLOW}.*\\.test\\.ts$` }],
};
