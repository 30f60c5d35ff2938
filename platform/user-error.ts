/** A failure that the person at the terminal can fix. Its message is one plain sentence. */
export class UserError extends Error {
  override readonly name = 'UserError';
}
