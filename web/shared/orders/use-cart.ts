import { useDebouncedValue } from '@mantine/hooks';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import type { CartView } from '../../../api/routes/orders/carts.js';
import type { PublicMenu } from '../../../schemas/offer.js';
import type { Basket } from '../../../domain/orders/checkout/quote.js';
import type { BasketLine } from '../../../domain/menu/choose.js';
import { sum } from '../../../domain/money.js';
import { percentOf } from '../../../domain/orders/pricing/price-order.js';
import type { Refusal } from '../../../domain/refusal.js';
import { ApiError } from '../api/client.js';
import type { GuestApi } from '../api/guest-api.js';
import { useKept } from '../api/storage.js';
import { dishOf, subtotalOf, withLine } from '../menu/lines.js';

export interface Review extends Partial<
  Pick<CartView, 'id' | 'totals' | 'promisedAt' | 'expectedAt'>
> {
  changes: CartView['changes'];
  refusal: Refusal | null;
  /** The code that it was priced with. */
  promoCode?: string;
}

/** A basket as the device keeps it. */
interface Draft extends Basket {
  /** In place of `tip`: a percentage of the subtotal. */
  tipPercent?: number;
  /** By id, for a dish that leaves the menu meanwhile. */
  names?: Record<string, string>;
}

export interface Cart extends Pick<Draft, 'tipPercent' | 'names'> {
  basket: Basket;
  count: number;
  /** What the server last said. While `isCurrent` is false it is about an earlier basket. */
  review: Review | undefined;
  isCurrent: boolean;
  /** A basket that loses its last dish forgets everything else too. */
  change: (change: Partial<Draft>) => void;
  add: (line: BasketLine) => void;
  refresh: () => void;
}

interface Saved {
  id: string;
  basket: string;
}

const EMPTY: Draft = { type: 'pickup', lines: [] };

/** The basket is the browser's, so taps show at once. The server prices it. With no name it is not kept. */
export function useCart(
  api: GuestApi,
  menu: PublicMenu,
  name: string | null,
  fixed: Partial<Basket> = {},
): Cart {
  const [draft, setDraft] = useKept(name && `basket.${name}`, EMPTY, { isShared: true });
  const [saved, setSaved] = useKept<Saved | null>(name && `cart.${name}`, null, { isShared: true });
  const { tipPercent, names, ...own } = draft;
  const tip = tipPercent
    ? percentOf(subtotalOf(menu, own.lines), tipPercent) || undefined
    : own.tip;
  const basket = { ...own, tip, ...fixed };
  const json = JSON.stringify(basket);
  const [asked] = useDebouncedValue(json, 200);

  const { data, isPlaceholderData, refetch } = useQuery({
    queryKey: ['cart', asked, api.token],
    async queryFn({ signal }): Promise<Review> {
      const wanted = JSON.parse(asked) as Basket;
      if (wanted.lines.length === 0) {
        setSaved(null);
        return { changes: [], refusal: null };
      }
      const cart = await readOrSave(api, saved, asked).catch(() => null);
      // The basket may have been cleared during the request; do not store its address again.
      if (cart && !signal.aborted) setSaved({ id: cart.id, basket: asked });
      return {
        ...((cart as Review | null) ?? (await quoteOnly(api, wanted))),
        promoCode: wanted.promoCode,
      };
    },
    // Wait for the debounce, or a token change would save a just-cleared basket again.
    enabled: asked === json,
    placeholderData: keepPreviousData,
    refetchInterval: 30_000,
    gcTime: 0,
  });

  function change(fields: Partial<Draft>): void {
    const next = { ...draft, ...fields };
    const nameOf = (id: string): string => dishOf(menu, id)?.name ?? names?.[id] ?? id;
    const known = Object.fromEntries(next.lines.map(({ item }) => [item, nameOf(item)]));
    setDraft(next.lines.length === 0 ? EMPTY : { ...next, names: known });
  }

  return {
    basket,
    tipPercent,
    names,
    count: sum(basket.lines.map(({ quantity }) => quantity)),
    review: data,
    isCurrent: asked === json && !isPlaceholderData && data !== undefined,
    change,
    add: (line) => change({ lines: withLine(own.lines, line) }),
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

/** Prices the basket without a cart, so that ordering still works when Redis is down. */
async function quoteOnly(api: GuestApi, basket: Basket): Promise<Review> {
  try {
    return { ...(await api.quote(basket)), changes: [], refusal: null };
  } catch (error) {
    if (error instanceof ApiError && error.isFinal) return { changes: [], refusal: error.refusal };
    throw error;
  }
}
