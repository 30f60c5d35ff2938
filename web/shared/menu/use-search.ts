import { useDebouncedValue } from '@mantine/hooks';
import { useQuery } from '@tanstack/react-query';
import type { OfferView, PublicMenu } from '../../../schemas/offer.js';
import { plain } from '../../../domain/menu/slug.js';
import type { GuestApi } from '../api/guest-api.js';
import { dishOf } from './lines.js';

/** Matches by name show as each letter is typed. The server adds typos and descriptions. */
export function useSearch(api: GuestApi, menu: PublicMenu, text: string): OfferView[] {
  const parts = plain(text).split(/\s+/).filter(Boolean);
  const [asked] = useDebouncedValue(text.trim(), 250);
  const { data } = useQuery({
    queryKey: ['search', asked, menu.version],
    queryFn: () => api.search(asked),
    enabled: asked !== '',
  });
  const byName = menu.items.filter(({ name }) => parts.every((part) => plain(name).includes(part)));
  const more =
    asked === text.trim() ? (data?.items.flatMap(({ id }) => dishOf(menu, id) ?? []) ?? []) : [];
  return [...new Set([...byName, ...more])];
}
