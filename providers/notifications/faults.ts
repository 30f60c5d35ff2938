/** An error's code, such as ECONNREFUSED. Its message is never used, as it can quote an address. */
export function codeOf(error: unknown): string {
  if (typeof error !== 'object' || error === null) return 'unknown';
  if ('code' in error && typeof error.code === 'string') return error.code;
  if ('cause' in error && error.cause) return codeOf(error.cause);
  return 'name' in error ? String(error.name) : 'unknown';
}
