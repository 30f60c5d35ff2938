import type { Weekday } from '../locations/hours.js';
import { LIMITS } from '../limits.js';
import { refuse, type Refused } from '../refusal.js';
import type { Pantry } from '../stock/ingredient.js';
import { convert, measureName, unitOf, type Pack } from '../stock/units.js';
import { phrase, type Phrase } from '../language/phrase.js';

/** How a supplier sells one ingredient. */
export interface Product {
  ingredient: string;
  /** The supplier's own article number. */
  code: string | null;
  pack: Pack;
  packPrice: number;
}

export interface DeliveryTerms {
  leadDays: number;
  deliveryDays: Weekday[];
  /** HH:MM on the location's clock. An order from then on counts as the next day's. */
  orderBy: string | null;
}

export interface Supplier extends DeliveryTerms {
  id: string;
  name: string;
  email: string | null;
  /** What the supplier knows the location by. */
  customerNumber: string | null;
  /** How many days a delivery should last. */
  coverDays: number;
  /** What may be ordered here within 24 hours without a manager. */
  approvalLimit: number;
  products: (Product & { preferred: boolean })[];
}

/** In recipe units, and not rounded to whole ones: a pound is 453.592 g. */
export function sizeOf(pack: Pack): number {
  return convert(1000, pack).quantity / 1000;
}

export function checkProducts(products: Product[], pantry: Pantry): Refused | null {
  for (const [index, product] of products.entries()) {
    const problem = problemWith(product, pantry);
    if (problem) return refuse('invalid_request', problem, `products.${index}`);
  }
  return null;
}

/** An ingredient can be deleted or changed after a supplier has listed it. */
export function problemWith({ ingredient: id, pack }: Product, pantry: Pantry): Phrase | null {
  const ingredient = pantry.get(id);
  if (!ingredient) return phrase('There is no ingredient "{id}".', { id });
  const { name, unit, batch } = ingredient;
  if (batch) return phrase('{name} is made in batches, not bought.', { name });
  if (unitOf(pack.measure) !== unit)
    return phrase('{name} is stocked in {unit}, so its pack cannot be measured in {measure}.', {
      name,
      unit: measureName(unit),
      measure: pack.measure,
    });
  if (sizeOf(pack) < 1 || sizeOf(pack) > LIMITS.stockQuantity)
    return phrase('A pack of {name} must hold from 1 to {most} {unit}.', {
      name,
      most: LIMITS.stockQuantity,
      unit: measureName(unit),
    });
  return null;
}

export interface Source {
  supplier: Supplier;
  product: Supplier['products'][number];
}

/** By ingredient: a preferred product before any other, and then the cheapest by the unit. */
export function bestSources(suppliers: Supplier[], pantry: Pantry): Map<string, Source> {
  const unitPrice = ({ product }: Source): number => product.packPrice / sizeOf(product.pack);
  const ranked = suppliers
    .flatMap((supplier) => supplier.products.map((product) => ({ supplier, product })))
    .filter(({ product }) => problemWith(product, pantry) === null)
    .sort(
      (a, b) =>
        Number(b.product.preferred) - Number(a.product.preferred) || unitPrice(a) - unitPrice(b),
    );
  const best = new Map<string, Source>();
  for (const source of ranked)
    if (!best.has(source.product.ingredient)) best.set(source.product.ingredient, source);
  return best;
}

export function noSuchSupplier(id: string): Refused {
  return refuse('not_found', phrase('There is no supplier "{id}".', { id }));
}
