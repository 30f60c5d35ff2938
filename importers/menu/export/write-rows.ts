import { decimalsOf } from '../../../domain/currency.js';
import type { Span } from '../../../domain/locations/hours.js';
import type {
  Category,
  Dish,
  GroupUse,
  Menu,
  ModifierGroup,
  Option,
  PriceRule,
} from '../../../domain/menu/menu.js';
import type { Portion } from '../../../domain/stock/recipe.js';
import { pathOf, type ExportColumn, type RowKind } from './layout.js';
import { escape, writeText } from './text.js';

// Not translated, in this whole file: an export's own words, which an import reads back.

type ExportRow = Partial<Record<ExportColumn, string>>;

/** Turns entries into rows. `read-fields.ts` reads each notation back. */
export class RowWriter {
  constructor(
    private readonly menu: Menu,
    private readonly currency: string,
  ) {}

  category(category: Category): ExportRow {
    return {
      ...head('category', category),
      hours: hours(category.hours),
      position: String(category.position),
    };
  }

  dish(dish: Dish): ExportRow[] {
    const path = pathOf('dish', dish.id);
    const row = {
      ...head('dish', dish),
      category: text(dish.category),
      price: this.amount(dish.price),
      description: text(dish.description),
      hidden: flag(dish.hidden),
      hours: hours(dish.hours),
      diets: list(dish.diets),
      allergens: dish.allergens ? (list(dish.allergens) ?? 'none') : undefined,
      recipe: recipe(dish.recipe),
      components: list(dish.components.map(({ item, quantity }) => `${item} x ${quantity}`)),
      station: text(dish.station),
      otherStations: list(dish.otherStations),
      prepSeconds: String(dish.prepSeconds),
      taxClass: text(dish.taxClass),
      position: String(dish.position),
      image: text(dish.image),
      externalId: text(dish.externalId),
      needsKitchen: flag(dish.needsKitchen),
      hasOpenPrice: flag(dish.hasOpenPrice),
      barcodes: barcodes(dish),
      soldByWeight: flag(dish.soldByWeight),
      tareGrams: dish.tareGrams?.toString(),
      nutrition: list(Object.entries(dish.nutrition ?? {}).map((pair) => pair.join(' '))),
    };
    const variants = dish.variants.map((variant) => ({
      ...head('variant', variant, path),
      price: this.amount(variant.price),
      recipe: recipe(variant.recipe),
      barcodes: barcodes(variant),
    }));
    return [row, ...variants, ...this.uses(dish.modifierGroups, path)];
  }

  group(kind: 'group' | 'shared group', group: ModifierGroup, partOf?: string): ExportRow[] {
    const path = pathOf(kind, group.id, partOf);
    return [
      { ...head(kind, group, partOf), min: String(group.min), max: String(group.max) },
      ...group.options.flatMap((option) => this.option(option, path)),
    ];
  }

  priceRule(rule: PriceRule): ExportRow {
    const { change } = rule;
    const signed = 'percent' in change ? change.percent : change.amount;
    const size = 'percent' in change ? `${Math.abs(signed)}%` : this.amount(Math.abs(signed));
    const categories = rule.categories.map((name) => writeText(name).replace(/\n/g, escape));
    return {
      ...head('price rule', rule),
      hours: hours(rule.hours),
      // A minus sign would start a formula.
      change: `${size} ${signed < 0 ? 'off' : 'more'}`,
      items: list(rule.items),
      group: text(rule.group ?? null),
      categories: categories.join('\n') || undefined,
    };
  }

  private option(option: Option, partOf: string): ExportRow[] {
    const row = {
      ...head('option', option, partOf),
      price: this.amount(option.price),
      allergens: list(option.allergens),
      recipe: recipe(option.recipe),
      effect: option.effect,
      isDefault: flag(option.isDefault),
      item: text(option.item),
    };
    return [row, ...this.uses(option.modifierGroups, pathOf('option', option.id, partOf))];
  }

  private uses(uses: GroupUse[], partOf: string): ExportRow[] {
    return uses.flatMap((use) => {
      if (!('shared' in use)) return this.group('group', use, partOf);
      const name = this.menu.entries.group.get(use.shared)?.name ?? use.shared;
      return head('uses group', { id: use.shared, name }, partOf);
    });
  }

  private amount(minorUnits: number): string {
    const decimals = decimalsOf(this.currency);
    return (minorUnits / 10 ** decimals).toFixed(decimals);
  }
}

function head(
  kind: RowKind,
  { id, name }: { id: string; name: string },
  partOf?: string,
): ExportRow {
  return { kind, id: writeText(id), name: writeText(name), partOf: text(partOf ?? null) };
}

function text(value: string | null): string | undefined {
  return value === null ? undefined : writeText(value);
}

function flag(value: boolean | undefined): string | undefined {
  if (value === undefined) return undefined;
  return value ? 'yes' : 'no';
}

function list(values: string[]): string | undefined {
  return values.length === 0 ? undefined : writeText(values.join(', '));
}

function recipe(portions: Portion[]): string | undefined {
  return list(portions.map(({ ingredient, quantity }) => `${ingredient} x ${quantity}`));
}

function hours(spans: Span[] | null): string | undefined {
  if (spans === null) return undefined;
  return list(spans.map(({ days, from, to }) => `${days.join(' ')} ${from}-${to}`)) ?? 'never';
}

/** Each is in brackets, or a spreadsheet would round it as a number. */
function barcodes({ barcodes = [] }: { barcodes?: string[] }): string | undefined {
  return list(barcodes.map((code) => `[${code}]`));
}
