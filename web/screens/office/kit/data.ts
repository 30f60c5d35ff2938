import {
  useInfiniteQuery,
  useMutation,
  useQuery,
  useQueryClient,
  type UseMutationResult,
  type UseQueryResult,
} from '@tanstack/react-query';
import { LIMITS } from '../../../../domain/limits.js';
import { callUnchecked } from '../../../shared/api/client.js';
import type { AnswerOf, ItemOf, Served } from '../../../shared/api/contract.js';
import { t } from '../../../shared/words/translate.js';
import { useSession } from './office.js';

const MAX_PAGES = 50;

export interface List<Item> {
  items: Item[];
  nextCursor: string | null;
}

/** What `Loaded` and `Table` show. */
export interface Reading<Value> {
  data: Value | undefined;
  error: Error | null;
  refetch: () => unknown;
  /** Where a list has a further page. */
  more?: { load: () => unknown; isLoading: boolean };
}

interface Options {
  everyMs?: number;
}

export type WithQuery<Path extends string> = Path | `${Path}?${string}`;

/** Empty values are left out. */
export function withQuery<Path extends string>(
  path: Path,
  query: Record<string, string | number | boolean | null | undefined>,
): WithQuery<Path> {
  const given = Object.entries(query).filter(([, value]) => value || value === 0);
  const text = new URLSearchParams(given.map(([name, value]) => [name, String(value)])).toString();
  return text ? (`${path}${path.includes('?') ? '&' : '?'}${text}` as WithQuery<Path>) : path;
}

/** With a null path, these read nothing. */
export function useRead<Path extends string>(
  path: Served<'GET', Path> | null,
  options: Options = {},
): UseQueryResult<AnswerOf<'GET', Path>> {
  const { resolve, token } = useSession();
  const url = path === null ? null : resolve(path);
  return useQuery({
    queryKey: ['one', url, token],
    queryFn: () => callUnchecked<AnswerOf<'GET', Path>>('GET', url ?? '', { token }),
    enabled: url !== null,
    refetchInterval: options.everyMs,
  });
}

/** A whole list, such as the dishes to choose from. */
export function useAll<Path extends string>(
  path: Served<'GET', Path> | null,
  options: Options = {},
): UseQueryResult<ItemOf<Path>[]> {
  const { resolve, token } = useSession();
  const url = path === null ? null : resolve(path);
  return useQuery({
    queryKey: ['all', url, token],
    queryFn: () => readAllUnchecked<ItemOf<Path>>(url ?? '', token),
    enabled: url !== null,
    refetchInterval: options.everyMs,
  });
}

export const readAll: <Path extends `/${string}`>(
  url: Served<'GET', Path>,
  token: string,
) => Promise<ItemOf<Path>[]> = readAllUnchecked;

export async function readAllUnchecked<Item>(url: string, token: string): Promise<Item[]> {
  const all: Item[] = [];
  for (let [cursor, pages]: [string | null, number] = ['', 0]; cursor !== null; pages++) {
    if (pages === MAX_PAGES) throw new Error(t('This list is too long to show.'));
    const path = withQuery(url, { cursor, limit: LIMITS.pageItems });
    const page: List<Item> = await callUnchecked('GET', path, { token });
    all.push(...page.items);
    cursor = page.nextCursor;
  }
  return all;
}

/** A long list, such as a ledger, a page at a time. */
export function usePages<Path extends string>(
  path: Served<'GET', Path>,
  options: Options = {},
): Reading<ItemOf<Path>[]> {
  const { resolve, token } = useSession();
  const url = resolve(path);
  const { data, error, refetch, hasNextPage, fetchNextPage, isFetchingNextPage } = useInfiniteQuery(
    {
      queryKey: ['pages', url, token],
      queryFn: ({ pageParam: cursor }) =>
        callUnchecked<List<ItemOf<Path>>>('GET', withQuery(url, { cursor }), { token }),
      initialPageParam: '',
      getNextPageParam: ({ nextCursor }, pages) => (pages.length < MAX_PAGES ? nextCursor : null),
      refetchInterval: options.everyMs,
    },
  );
  const more = hasNextPage ? { load: fetchNextPage, isLoading: isFetchingNextPage } : undefined;
  return { data: data?.pages.flatMap(({ items }) => items), error, refetch, more };
}

/** A change, after which everything on the screen is read again. */
export function useChange<Input = void, Answer = unknown>(
  change: (input: Input) => Promise<Answer>,
): UseMutationResult<Answer, Error, Input> {
  const queries = useQueryClient();
  return useMutation({
    mutationFn: change,
    onSettled: () => void queries.invalidateQueries({ predicate: ({ meta }) => !meta?.isEdited }),
  });
}
