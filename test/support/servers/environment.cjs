const { TestEnvironment } = require('jest-environment-node');

/** What shared libraries (see runtime.cjs) and a suite hand each other must pass `instanceof`. */
module.exports = class extends TestEnvironment {
  constructor(...args) {
    super(...args);
    Object.assign(this.global, { Date, Error, Map, Set, ArrayBuffer });
  }
};
