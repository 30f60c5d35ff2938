type Fields = Record<string, unknown>;

/** A field that is undefined counts as missing, as it is once stored or sent. */
export function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false;
  const isSameAt = (key: string): boolean => isSame(valueAt(a, key), valueAt(b, key));
  return (
    Object.keys(a).every(isSameAt) &&
    Object.keys(b).every((key) => Object.hasOwn(a, key) || isSameAt(key))
  );
}

function valueAt(fields: object, key: string): unknown {
  return Object.hasOwn(fields, key) ? (fields as Fields)[key] : undefined;
}

/**
 * A three-way merge: `theirs`, with only those changes made that turned `base` into `mine`. Where
 * both changed one value, mine wins. Lists are merged item by item if their items have ids or are words.
 */
export function merge<T>(base: T, mine: T, theirs: T): T {
  if (isSame(base, mine)) return theirs;
  if (isSame(base, theirs)) return mine;
  if (Array.isArray(mine) && Array.isArray(theirs))
    return mergeLists(Array.isArray(base) ? base : [], mine, theirs) as T;
  if (!hasFields(base) || !hasFields(mine) || !hasFields(theirs)) return mine;
  const names = [...new Set([...Object.keys(theirs), ...Object.keys(mine)])];
  const merged = names.map((name) => [name, merge(base[name], mine[name], theirs[name])] as const);
  return Object.fromEntries(merged.filter(([, value]) => value !== undefined)) as T;
}

function mergeLists(base: unknown[], mine: unknown[], theirs: unknown[]): unknown[] {
  const [old, own, other] = [byId(base), byId(mine), byId(theirs)];
  if (!old || !own || !other) return mine;
  // What either side removed stays removed.
  const isKept = (id: string): boolean => !old.has(id) || (own.has(id) && other.has(id));
  return [...new Set([...own.keys(), ...other.keys()])]
    .filter(isKept)
    .map((id) => merge(old.get(id), own.get(id), other.get(id)));
}

/** Null if the items cannot be told apart. */
function byId(items: unknown[]): Map<string, unknown> | null {
  const known = new Map<string, unknown>();
  for (const item of items) {
    const id = hasFields(item) ? (item.id ?? item.shared ?? item.ingredient) : item;
    if (typeof id !== 'string' || known.has(id)) return null;
    known.set(id, item);
  }
  return known;
}

function hasFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
