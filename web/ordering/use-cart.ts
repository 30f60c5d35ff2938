import { useDebouncedValue } from '@mantine/hooks';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import type { CartView } from '../../api/routes/carts.js';
import type { Basket } from '../../domain/checkout/quote.js';
import type { BasketLine } from '../../domain/menu/choose.js';
import { sum } from '../../domain/money.js';
import type { Refusal } from '../../domain/refusal.js';
import { ApiError } from '../api/client.js';
import type { GuestApi } from '../api/guest-api.js';
import { useKept } from '../api/storage.js';
import { withLine } from './lines.js';

export interface Review extends Partial<
  Pick<CartView, 'id' | 'totals' | 'promisedAt' | 'expectedAt'>
> {
  changes: CartView['changes'];
  refusal: Refusal | null;
}

export interface Cart {
  basket: Basket;
  count: number;
  /** What the server last said. While `isCurrent` is false it is about an earlier basket. */
  review: Review | undefined;
  isCurrent: boolean;
  change: (change: Partial<Basket>) => void;
  add: (line: BasketLine) => void;
  refresh: () => void;
}

interface Saved {
  id: string;
  basket: string;
}

/** The basket is the browser's, so taps show at once. The server prices it. With no name it is not kept. */
export function useCart(api: GuestApi, name: string | null, fixed: Partial<Basket> = {}): Cart {
  const [own, setBasket] = useKept<Basket>(name && `basket.${name}`, { type: 'pickup', lines: [] });
  const [saved, setSaved] = useKept<Saved | null>(name && `cart.${name}`, null);
  const basket = { ...own, ...fixed };
  const json = JSON.stringify(basket);
  const [asked] = useDebouncedValue(json, 200);

  const { data, isPlaceholderData, refetch } = useQuery({
    queryKey: ['cart', asked],
    async queryFn(): Promise<Review> {
      const wanted = JSON.parse(asked) as Basket;
      if (wanted.lines.length === 0) return { changes: [], refusal: null };
      const cart = await readOrSave(api, saved, asked).catch(() => null);
      if (!cart) return quoteOnly(api, wanted);
      setSaved({ id: cart.id, basket: asked });
      return cart as Review;
    },
    placeholderData: keepPreviousData,
    refetchInterval: 30_000,
    gcTime: 0,
  });

  return {
    basket,
    count: sum(basket.lines.map(({ quantity }) => quantity)),
    review: data,
    isCurrent: asked === json && !isPlaceholderData && data !== undefined,
    change: (change) => setBasket({ ...own, ...change }),
    add: (line) => setBasket({ ...own, lines: withLine(own.lines, line) }),
    refresh: () => void refetch(),
  };
}

async function readOrSave(api: GuestApi, saved: Saved | null, json: string): Promise<CartView> {
  const basket = JSON.parse(json) as Basket;
  try {
    return await (saved?.basket === json ? api.cart(saved.id) : api.saveCart(saved?.id, basket));
  } catch (error) {
    if (error instanceof ApiError && error.status === 404) return api.saveCart(undefined, basket);
    throw error;
  }
}

/** Carts need Redis, and ordering must not. */
async function quoteOnly(api: GuestApi, basket: Basket): Promise<Review> {
  try {
    return { ...(await api.quote(basket)), changes: [], refusal: null };
  } catch (error) {
    if (error instanceof ApiError && error.isFinal) return { changes: [], refusal: error.refusal };
    throw error;
  }
}
