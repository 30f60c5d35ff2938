import type { Actor } from '../staff/access.js';
import type { Location } from '../locations/location.js';
import { refuse, type Refused } from '../refusal.js';
import type { Pantry } from '../stock/ingredient.js';
import { RULES_VERSIONS } from '../versions/rules.js';
import { phrase, type Phrase } from '../language/phrase.js';
import { expectedDelivery } from './delivery-days.js';
import type { PurchaseLine, PurchaseOrder } from './purchase-order.js';
import { mostPacksOf, reorderPoints, type Outlook } from './reorder.js';
import { problemWith, type Product, type Supplier } from './supplier.js';

/** Who acts, where and when. */
export interface Occasion {
  location: Pick<Location, 'id' | 'currency' | 'timeZone'>;
  by: Actor;
  now: number;
}

export type Contents = Pick<PurchaseOrder, 'lines' | 'note' | 'fingerprint'>;

export function newDraft(
  identity: Pick<PurchaseOrder, 'id' | 'number' | 'automatic'>,
  supplier: Supplier,
  contents: Contents,
  { location, by, now }: Occasion,
): PurchaseOrder {
  const { id, name, customerNumber, leadDays, deliveryDays, orderBy } = supplier;
  const { expectedOn, lateAt } = expectedDelivery(supplier, now, location.timeZone);
  return {
    ...identity,
    ...contents,
    rulesVersion: RULES_VERSIONS.purchase,
    locationId: location.id,
    supplier: { id, name, customerNumber, leadDays, deliveryDays, orderBy },
    status: 'draft',
    currency: location.currency,
    createdBy: by,
    createdAt: now,
    approval: null,
    sentAt: null,
    expectedOn,
    lateAt,
    mails: [],
    receipts: [],
    declined: null,
    stop: null,
    version: 0,
    seenVersion: 0,
    settledAt: null,
  };
}

/** What a person asks for, at the supplier's present prices. */
export function linesFor(
  wishes: { ingredient: string; packs: number }[],
  supplier: Supplier,
  pantry: Pantry,
): PurchaseLine[] | Refused {
  const lines: PurchaseLine[] = [];
  for (const [index, { ingredient, packs }] of wishes.entries()) {
    const invalid = (field: string, detail: Phrase): Refused =>
      refuse('invalid_request', detail, `lines.${index}.${field}`);
    const product = supplier.products.find((each) => each.ingredient === ingredient);
    if (!product)
      return invalid(
        'ingredient',
        phrase('{supplier} has no product for "{ingredient}".', {
          supplier: supplier.name,
          ingredient,
        }),
      );
    const problem = problemWith(product, pantry);
    if (problem) return invalid('ingredient', problem);
    const most = mostPacksOf(product.pack);
    if (packs > most)
      return invalid('packs', phrase('A line takes at most {most} of this pack.', { most }));
    lines.push(lineOf(product, packs, pantry));
  }
  return lines;
}

export interface Plan {
  supplier: Supplier;
  /** The automatic draft that still waits for approval. These lines replace its own. */
  waiting: PurchaseOrder | undefined;
  lines: PurchaseLine[];
}

/**
 * What each supplier's automatic draft should hold now. A waiting one is worked out afresh, so
 * that a manager finds one current draft and not one for each hour.
 */
export function planDrafts(outlook: Outlook, open: PurchaseOrder[], declined: string[]): Plan[] {
  const isWaiting = (order: PurchaseOrder): boolean => order.automatic && order.status === 'draft';
  const firm = open.filter((order) => !isWaiting(order));
  const needs = reorderPoints(outlook, firm).filter(({ packs }) => packs > 0);

  return outlook.suppliers.map((supplier) => {
    const waiting = open.find((order) => isWaiting(order) && order.supplier.id === supplier.id);
    const isLeftOut = (id: string): boolean =>
      declined.includes(id) && !waiting?.lines.some(({ ingredient }) => ingredient === id);
    const lines = needs
      .filter((need) => need.supplier === supplier && !isLeftOut(need.ingredient.id))
      .map(({ product, packs }) => lineOf(product, packs, outlook.pantry))
      .sort((a, b) => (a.ingredient < b.ingredient ? -1 : 1));
    return { supplier, waiting, lines };
  });
}

function lineOf(product: Product, packs: number, pantry: Pantry): PurchaseLine {
  const { ingredient, code, pack, packPrice } = product;
  const name = pantry.get(ingredient)?.name ?? ingredient;
  return { ingredient, name, code, pack, packPrice, packs };
}
