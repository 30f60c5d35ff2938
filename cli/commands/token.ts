import { connect } from '../connect.js';
import { print } from '../terminal.js';

export async function token({ data }: { data: string }): Promise<void> {
  const access = await connect({ data });
  print([access.token]);
}
