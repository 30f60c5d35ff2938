import { LABELS } from './labels.js';
import type { Column } from './table/header.js';
import { isDate, isMoney, isNumber, isWording, mostly } from './table/cell-kinds.js';

// Not translated, in this whole file: the headings that a reader recognises.

// Headings in English, Spanish, Portuguese, French, German and Italian, one language a string.
// The first heading is the one that a refusal suggests.

/** Words that make a heading something about an item, or the name of something else. */
export const NOT_A_NAME =
  /\b(?:id|no|number|code|codigo|sku|plu|type|tipo|group|grupo|section|option|size|status|state|notes?|tags?|unit|table|store|location|brand|marca|vendor|supplier|proveedor|customer|cliente?|guest|employee|staff|server|cashier|device|modifiers?|tab)\b|categor|kategor|image/;

export const DISH_NAME: Column = {
  label: LABELS.dishName,
  headings: list(
    'Item Name, dish name, product name, menu item, menu item name, lineitem name, dish',
    'nombre del producto, nombre del artículo, nombre del plato, plato, platillo',
    'nome do produto, nome do item, nome do prato, prato',
    "nom du produit, nom de l'article, nom du plat, plat",
    'Artikelname, Produktname, Artikelbezeichnung, Gericht, Speise',
    'nome prodotto, nome articolo, nome piatto, piatto, pietanza',
  ),
  vagueHeadings: [
    list(
      'item, items, product, products',
      'producto, artículo',
      'produto, artigo',
      'produit, article, désignation, libellé',
      'Artikel, Produkt, Bezeichnung',
      'prodotto, articolo',
    ),
    list('name, title', 'nombre', 'nome', 'nom'),
  ],
  words:
    /\b(?:name|title|item|dish|produ[ck]t\w*|arti[ck]\w+|nombre|nome|nom|plat[os]*|prato|piatto|gericht)\b/,
  unless: NOT_A_NAME,
  holds: mostly(isWording),
  isProvedBy: mostly(isWording),
};

export const PRICE: Column = {
  label: LABELS.price,
  headings: list(
    'Price, item price, product price, unit price, base price, menu price, variant price',
    'precio, precio unitario, precio de venta, pvp',
    'preço, preço unitário, preço de venda',
    'prix, prix unitaire, prix de vente, prix ttc',
    'Preis, Einzelpreis, Verkaufspreis, Stückpreis',
    'prezzo, prezzo unitario, prezzo di vendita',
  ),
  vagueHeadings: [
    list(
      'prices, selling price, retail price, sale price, price each, amount',
      'importe',
      'valor, valor unitário',
      'tarif, montant',
      'Betrag',
      'importo',
    ),
  ],
  unless:
    /cost|cust|cout|purchase|wholesale|supplier|compra|achat|einkauf|acquisto|weight|peso|^(?:tax|vat|iva)|margin|profit|discount|\b(?:id|no|code|sku)\b/,
  holds: mostly(isNumber),
  isProvedBy: mostly(isMoney),
};

export const QUANTITY: Column = {
  label: LABELS.quantity,
  headings: list(
    'Quantity, qty, item quantity, lineitem quantity, quantity sold, qty sold, units sold',
    'cantidad, cant',
    'quantidade, qtd, qtde',
    'quantité, qté',
    'Menge, Anzahl, Stückzahl',
    'quantità, qtà',
  ),
  vagueHeadings: [list('units, count', 'unidades, uds', 'Stück', 'pezzi')],
  words: /\b(?:qty|pcs|qte|qtd|quant\w*|cant|cantidad\w*|menge|anzahl|sold|vendid\w+)\b/,
  unless: /\b(?:per|id|no|table|guests?|covers|seat|price|amount)\b/,
  holds: mostly((cell) => /^-?[.,]?\d/.test(cell)),
};

export const ORDER_REFERENCE: Column = {
  label: LABELS.orderNumber,
  headings: list(
    'Order Number, order no, order nr, order num, order ref, order reference',
    'número de pedido, no pedido, número de orden',
    'número da encomenda',
    'numéro de commande, no commande',
    'Bestellnummer, Bestellnr, Auftragsnummer',
    'numero ordine, no ordine, n ordine',
  ),
  vagueHeadings: [
    list('order id', 'id pedido', 'id commande', 'Bestell-ID', 'id ordine'),
    list('order', 'pedido, orden', 'encomenda', 'commande', 'Bestellung', 'ordine'),
    list(
      'receipt, receipt number, receipt no, transaction id, check number, check no, ticket',
      'número de recibo, número de ticket, recibo',
      'comanda',
      'numéro de reçu, numéro de ticket',
      'Belegnummer, Bonnummer, Bon',
      'numero scontrino, scontrino',
    ),
    list('reference, invoice, invoice number, invoice no, bill number, bill no'),
  ],
  words:
    /\b(?:order|receipt|transaction|trans|txn|ticket|check|invoice|bill|sale|pedido|orden|venta|factura|recibo|commande|bestell\w*|ordine)\b.*\b(?:id|no|nr|num|number|ref|reference|code|key)\b|\b(?:id|no|num|numero)\b.*\b(?:pedido|orden|venta|factura|recibo|ticket|commande|ordine)\b/,
  unless: /\b(?:line|item|details?|employee|customer|product|table|qty|price)\b/,
  holds: mostly((cell) => /\d/.test(cell) && !isMoney(cell)),
};

export const ORDER_DATE: Column = {
  label: LABELS.orderDate,
  headings: list(
    'Order Date, date of order, date ordered',
    'fecha del pedido',
    'data do pedido, data da encomenda',
    'date de commande',
    'Bestelldatum',
    'data ordine',
  ),
  vagueHeadings: [
    list(
      'date, date time, date and time, timestamp, created at, placed at, ordered at',
      'fecha, fecha y hora',
      'data, data e hora, data hora',
      'date et heure',
      'Datum, Datum Uhrzeit',
      'data e ora',
    ),
    list('day, order time, time', 'día', 'jour', 'Tag', 'giorno'),
  ],
  words: /\b(?:date|datetime|day|time|when|fecha|data|datum|opened|created|sold)\b/,
  holds: mostly(isDate),
  // A number such as 45370 is a spreadsheet's date, and as often an id.
  isProvedBy: mostly((cell) => !/^[\d]+(?:[.,]\d+)?$/.test(cell)),
};

export function list(...lines: string[]): string[] {
  return lines.flatMap((line) => line.split(', '));
}
