import { Connection, isGrpcServiceError, type Client } from '@temporalio/client';
import { encodeSearchAttributeIndexedValueType } from '@temporalio/common/lib/search-attributes';
import { assert } from '../domain/assert.js';
import { UserError } from '../platform/user-error.js';
import { SEARCH_ATTRIBUTES } from '../workflows/contract.js';

const [ALREADY_EXISTS, PERMISSION_DENIED, UNIMPLEMENTED] = [6, 7, 12];

/** Temporal Cloud does not let workers add search attributes, so there this checks they exist. */
export async function ensureSearchAttributes(temporal: Client): Promise<void> {
  const { connection, options } = temporal;
  assert(connection instanceof Connection, 'the client has a connection of its own');
  for (const { name, type } of Object.values(SEARCH_ATTRIBUTES)) {
    const valueType = encodeSearchAttributeIndexedValueType(type);
    assert(valueType !== undefined, `Temporal knows the type ${type}`);
    try {
      await connection.operatorService.addSearchAttributes({
        namespace: options.namespace,
        searchAttributes: { [name]: valueType },
      });
    } catch (cause) {
      const code = isGrpcServiceError(cause) ? cause.code.valueOf() : null;
      if (code === ALREADY_EXISTS) continue;
      if (code !== PERMISSION_DENIED && code !== UNIMPLEMENTED) throw cause;
      if (await canSearchBy(temporal, name)) continue;
      throw new UserError(
        `Add the search attribute ${name} (${type}) to Temporal's namespace, which lets no worker do it.`,
        { cause },
      );
    }
  }
}

function canSearchBy(temporal: Client, name: string): Promise<boolean> {
  return temporal.workflow.count(`${name} IS NOT NULL`).then(
    () => true,
    () => false,
  );
}
