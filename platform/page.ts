import { z } from 'zod';

const cursorSchema = z.tuple([z.union([z.string(), z.number()]), z.string()]);

export interface PageRequest {
  limit: number;
  /** The sort value and key of the last item on the page before. */
  cursor?: z.infer<typeof cursorSchema>;
}

export interface Page<T> {
  items: T[];
  nextCursor: string | null;
}

export function encodeCursor(value: unknown, key: string): string {
  return Buffer.from(JSON.stringify([value, key])).toString('base64url');
}

/** Undefined if the text is not a well-formed cursor. */
export function decodeCursor(text: string): PageRequest['cursor'] {
  try {
    return cursorSchema.parse(JSON.parse(Buffer.from(text, 'base64url').toString()));
  } catch {
    return undefined;
  }
}

export function mapPage<T, U>(page: Page<T>, view: (item: T) => U): Page<U> {
  return { items: page.items.map(view), nextCursor: page.nextCursor };
}

/** Pages through what is in memory, in the order of its keys. */
export function pageThrough<T>(
  entries: ReadonlyMap<string, T>,
  { limit, cursor }: PageRequest,
): Page<T> {
  const rest = [...entries]
    .filter(([key]) => key > (cursor?.[1] ?? ''))
    .sort(([a], [b]) => (a < b ? -1 : 1));
  const last = rest.length > limit ? rest[limit - 1] : undefined;
  return {
    items: rest.slice(0, limit).map(([, item]) => item),
    nextCursor: last ? encodeCursor(0, last[0]) : null,
  };
}

/** Pages through a short list by position. */
export function sliceOf<T>(items: T[], { limit, cursor }: Partial<PageRequest>): Page<T> {
  const from = Math.max(0, Number(cursor?.[0]) || 0);
  const to = from + (limit ?? items.length);
  return {
    items: items.slice(from, to),
    nextCursor: to < items.length ? encodeCursor(to, '') : null,
  };
}

/** Goes through a whole list, asking for each page only when it is needed. */
export async function* everyPage<T>(
  read: (request: PageRequest) => Promise<Page<T>>,
  limit = 200,
): AsyncGenerator<T[]> {
  let cursor: PageRequest['cursor'];
  do {
    const { items, nextCursor } = await read({ limit, cursor });
    yield items;
    cursor = nextCursor === null ? undefined : decodeCursor(nextCursor);
  } while (cursor);
}
