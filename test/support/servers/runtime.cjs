const { default: Runtime } = require('jest-runtime');

/**
 * Large, and with no state that one suite could leave for the next. They do not see what a suite
 * puts in `process.env`, and a suite's `{}` is no `instanceof Object` to them.
 */
const SHARED =
  /^(@temporalio\/|(mongoose|ioredis|playwright-core|stripe|square|twilio|jose|zod|luxon|fontkit|linebreak|pdfkit)(\/|$))/;

/** Jest loads every module anew for each suite. These are loaded by Node, once for each process. */
module.exports = class extends Runtime {
  requireModuleOrMock(from, name) {
    return SHARED.test(name) ? require(name) : super.requireModuleOrMock(from, name);
  }
};
