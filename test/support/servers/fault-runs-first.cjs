const isInBrowser = ({ path }) => /[\\/]test[\\/]web[\\/]/.test(path);

/**
 * With no times from an earlier run, Jest goes by file size. The fault runs are the shortest files
 * and the longest suites, so they would come last, and one would run on alone.
 */
module.exports = class FaultRunsFirst {
  sort(suites) {
    return suites.toSorted(
      (a, b) => isInBrowser(a) - isInBrowser(b) || a.path.localeCompare(b.path),
    );
  }

  cacheResults() {}
};
