import type { Phrase } from '../../../domain/language/phrase.js';
import { DISH_NAME, list, PRICE } from '../../columns.js';
import { LABELS } from '../../labels.js';
import { adviseMapping, HeaderFinder, type Column, type Mapping } from '../../table/header.js';
import { fold } from '../../table/sheet.js';
import type { Table } from '../../table/table.js';
import { sizeIn } from './sizes.js';
import { isWording, mostly } from '../../table/cell-kinds.js';
import { readAvailability } from '../words.js';

// Not translated, in this whole file: the headings that a reader recognises.

export type DishColumn = keyof typeof DISH_COLUMNS;
export type DishTable = Table<DishColumn>;

const GUESSED = {
  category: {
    words: /categor|kategor|\bsection\b/,
    unless: /\b(?:id|no|code|tax|sub|google)\b/,
    holds: mostly(isWording),
  },
  description: {
    words: /descri|beschreib/,
    unless: /\b(?:seo|social|meta|option)\b/,
    holds: mostly(isWording),
  },
  available: {
    // "Gluten-free available" and "Not for sale" are other matters.
    words:
      /\bvisibility$|^(?:is |item |dish |currently |online )?(?:visible|available|availability|active|for sale)(?: online| now)?$/,
    holds: mostly((cell) => readAvailability(cell) !== undefined),
  },
};

export function dishFinder(mapping?: Mapping<DishColumn>): HeaderFinder<DishColumn> {
  return new HeaderFinder(DISH_COLUMNS, mapping, adviseMapping);
}

/** Only a till or a web shop heads its ids like this. */
export const TILL_IDS = list('Token, handle, url handle, guid, clover id');

const SOME_PRICE = /(?:price|precio|preco|prix|preis|prezzo)(?![a-z])/;
const NOT_FOR_GUESTS =
  /cost|custo|cout|purchase|wholesale|supplier|compra|achat|einkauf|acquisto|compare|type|unit|list\b/;
const OPTION_VALUE =
  /^variant option$|^(?=.*(?:option|opcion|opcao|opzione))(?=.*(?:val(?:ue|or|eur)|wert))/;

export const DISH_COLUMNS = {
  name: {
    ...DISH_NAME,
    vagueHeadings: [
      ...(DISH_NAME.vagueHeadings ?? []),
      list('dishes, menu items, platos, productos, pratos, produtos, plats, Gerichte, piatti'),
      list('título, titre, Titel, titolo'),
      list('food, drink, beverage, pizza, bebida, boisson, Getränk, bevanda'),
    ],
  },
  price: {
    ...PRICE,
    vagueHeadings: [[...(PRICE.vagueHeadings ?? []).flat(), 'regular price']],
    lastResort: new RegExp(`^(?!.*(?:${NOT_FOR_GUESTS.source})).*${SOME_PRICE.source}`),
    // "Regular price" is more often the opposite of a sale price than a size.
    isPart: (heading) => sizeIn(heading) !== undefined && fold(heading) !== 'regular price',
  },
  id: optional(
    LABELS.id,
    TILL_IDS,
    list('id, item id, product id, dish id, external id, identificador, identifiant'),
    list('sku'),
    list('plu, code, item code, product code, código, Artikelnummer, codice'),
    list('ref, reference, referencia'),
  ),
  category: {
    ...GUESSED.category,
    ...optional(
      LABELS.category,
      list(
        'Category, category name, reporting category, menu category, item category',
        'categoría, categoría de informes, catégorie, Kategorie, Warengruppe',
      ),
      list(
        'section, menu section, menu group, course',
        'sección, seção, secção, rubrique, Rubrik, sezione, portata',
      ),
      list('group, grupo, familia, groupe, famille, Gruppe, gruppo, reparto'),
      // Shopify's "Product Category" is its own taxonomy. The shop's is in "Type".
      list('type, product type, tipo, Typ'),
      list('product category'),
    ),
  },
  categories: optional(LABELS.categories, list('Categories, categorías, Kategorien')),
  description: {
    ...GUESSED.description,
    ...optional(
      LABELS.description,
      list(
        'Description, item description, product description, body, body html',
        'descripción, descrição, Beschreibung, descrizione',
      ),
      list('details, desc, detalle, detalles, detalhes, dettagli'),
      list('ingredients, ingredientes, Zutaten, ingredienti'),
    ),
  },
  variant: optional(
    LABELS.variant,
    list(
      'Variant, variant name, variation, variation name',
      'variante, variación, nombre de la variante, nombre de la variación',
      'variação, nome da variação, nom de la variante, Variantenname, nome variante',
    ),
    list('size, tamaño, tamanho, taille, Größe, Grösse, Groesse, dimensione, misura, taglia'),
    list('portion, porción, porção, porzione, format, formato'),
  ),
  options: {
    ...optional(LABELS.variantOptions, []),
    isPart: (heading: string) => OPTION_VALUE.test(fold(heading)),
  },
  modifierGroups: optional(LABELS.modifierGroups, list('Modifier Groups')),
  hidden: optional(LABELS.hiddenMark, list('Hidden, oculto, masqué, ausgeblendet, nascosto')),
  available: {
    ...GUESSED.available,
    ...optional(
      LABELS.availability,
      list(
        'Available for sale, published, published on online store',
        'disponible para la venta, disponibles para la venta, disponível para venda',
        'disponible à la vente, zum Verkauf verfügbar, disponibile per la vendita',
      ),
      list('available, disponible, disponível, verfügbar, disponibile'),
      list('active, activo, ativo, actif, aktiv, attivo'),
    ),
  },
  status: optional(LABELS.status, list('Status, estado, situação, statut, stato')),
  archived: optional(
    LABELS.archivedMark,
    list('Archived, archivado, arquivado, archiviert, archiviato'),
  ),
  modifier: optional(LABELS.modifierMark, list('Modifier')),
  priceType: optional(LABELS.priceType, list('Price Type')),
  byWeight: optional(
    LABELS.saleByWeight,
    list('Sold by weight, vendido por peso, vendu au poids, nach Gewicht verkauft, venduto a peso'),
  ),
} satisfies Record<string, Column>;

export function optional(label: Phrase, headings: string[], ...vagueHeadings: string[][]): Column {
  return { label, headings, vagueHeadings, optional: true };
}
