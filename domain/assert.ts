/** A broken assumption is a bug. In a workflow it stalls the order until a fix is deployed. */
export function assert(condition: unknown, message: string): asserts condition {
  if (!condition) throw new Error(`Assertion failed: ${message}`);
}
