import { LABELS } from './labels.js';
import type { Column } from './table/header.js';

// Not translated, in this whole file: the headings that a reader recognises.

// Headings in English, Spanish, Portuguese, French, German and Italian, one language a string.
// The first heading is the one that a refusal suggests.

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
};

export function list(...lines: string[]): string[] {
  return lines.flatMap((line) => line.split(', '));
}
