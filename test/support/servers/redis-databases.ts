/** Suites run side by side and empty their database, so no two may share a number. */
export const REDIS_DATABASE = {
  shared: 0,
  events: 1,
  consumer: 2,
  webhooks: 3,
  rollUps: 4,
  metrics: 5,
  tracing: 6,
};
