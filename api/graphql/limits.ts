import {
  getArgumentValues,
  getNamedType,
  isObjectType,
  Kind,
  type DocumentNode,
  type FieldNode,
  type GraphQLObjectType,
  type GraphQLSchema,
  type OperationDefinitionNode,
  type SelectionNode,
  type SelectionSetNode,
} from 'graphql';
import { phrase } from '../../domain/language/phrase.js';
import { refuse, type Refused } from '../../domain/refusal.js';

export const MAX_DEPTH = 10;
export const MAX_COST = 10_000;
/** For each field of it. The usual query for the whole schema fits once. */
const INTROSPECTION_COST = 25;

interface Size {
  depth: number;
  cost: number;
}

/**
 * Measures a valid operation before any of it runs. A field costs 1 unless its `cost` says more, and
 * what it selects counts once for each item that it may give.
 */
export function refuseIfTooLarge(
  schema: GraphQLSchema,
  document: DocumentNode,
  operation: OperationDefinitionNode,
  variables: Record<string, unknown>,
): Refused | null {
  // Each fragment is measured once, or a few that spread each other would take for ever.
  const fragments = new Map<string, Size>();

  function sizeOfSet(set: SelectionSetNode | undefined, type: GraphQLObjectType | null): Size {
    const sizes = set?.selections.map((selection) => sizeOf(selection, type)) ?? [];
    return {
      depth: Math.max(0, ...sizes.map(({ depth }) => depth)),
      cost: sizes.reduce((sum, { cost }) => sum + cost, 0),
    };
  }

  function sizeOf(selection: SelectionNode, type: GraphQLObjectType | null): Size {
    if (selection.kind === Kind.FIELD) return sizeOfField(selection, type);
    if (selection.kind === Kind.INLINE_FRAGMENT) return sizeOfSet(selection.selectionSet, type);
    const name = selection.name.value;
    const fragment = document.definitions
      .filter((each) => each.kind === Kind.FRAGMENT_DEFINITION)
      .find((each) => each.name.value === name);
    const size = fragments.get(name) ?? sizeOfSet(fragment?.selectionSet, type);
    fragments.set(name, size);
    return size;
  }

  function sizeOfField(node: FieldNode, parent: GraphQLObjectType | null): Size {
    const field = parent?.getFields()[node.name.value];
    // Introspection is deep by nature, and validation has a limit of its own for that.
    if (!field)
      return { depth: 1, cost: INTROSPECTION_COST + sizeOfSet(node.selectionSet, null).cost };
    const type = getNamedType(field.type);
    const inner = sizeOfSet(node.selectionSet, isObjectType(type) ? type : null);
    const { cost = 1, usualLength = 1 } = field.extensions;
    const items = getArgumentValues(field, node, variables).first ?? usualLength;
    return { depth: 1 + inner.depth, cost: Number(cost) + Math.max(1, Number(items)) * inner.cost };
  }

  const { depth, cost } = sizeOfSet(
    operation.selectionSet,
    schema.getRootType(operation.operation) ?? null,
  );
  if (depth > MAX_DEPTH)
    return refuse(
      'too_large',
      phrase('This query is {depth} levels deep, and the limit is {max}.', {
        depth,
        max: MAX_DEPTH,
      }),
    );
  return cost > MAX_COST
    ? refuse(
        'too_large',
        phrase('This query costs {cost}, and the limit is {max}. Ask for fewer items or fields.', {
          cost,
          max: MAX_COST,
        }),
      )
    : null;
}
