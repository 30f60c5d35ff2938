/** Such as ECONNREFUSED. A library's own sentence can quote an address, and so is never passed on. */
export function codeOf(error: unknown): string {
  if (typeof error !== 'object' || error === null) return 'unknown';
  if ('code' in error && typeof error.code === 'string') return error.code;
  if ('cause' in error && error.cause) return codeOf(error.cause);
  return 'name' in error ? String(error.name) : 'unknown';
}
