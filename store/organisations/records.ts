import type { StoredOrder } from '../../domain/orders/order.js';
import { organisationKey } from '../../domain/organisations/organisation.js';
import { holdKey } from '../../domain/payments/payments.js';
import type { Database } from '../mongo/database.js';
import { ofOrganisation } from '../mongo/upcasts.js';

type Row = Record<string, unknown>;

/** How each exported collection's documents are known to be an organisation's. */
const EXPORTED = {
  byOrganisation: [
    'locations',
    'staff',
    'invitations',
    'payment_accounts',
    'sender_accounts',
    'value_accounts',
  ],
  byLocation: [
    ...['orders', 'cases', 'contacts', 'refunds', 'disputes', 'notifications', 'audit'],
    ...[
      'menu_versions',
      'menu_entries',
      'menu_drafts',
      'menu_cycles',
      'eighty_sixes',
      'promotions',
    ],
    ...['ingredients', 'stock_movements', 'suppliers', 'purchase_orders'],
    ...['journal', 'drawers', 'shifts', 'closings', 'history_orders', 'history_days'],
    ...['devices', 'tables', 'readers', 'print_devices', 'api_keys', 'webhooks'],
  ],
  /** Their keys begin with a location's id. */
  byKey: ['notification_templates'],
  /** Their keys come from an order's id. */
  byOrder: ['payments', 'value_holds', 'receipt_numbers'],
};

export const EXPORTED_COLLECTIONS = Object.values(EXPORTED).flat();

/** Hashes, fingerprints and what is sealed. */
const SECRET_FIELDS = [
  'sealed',
  'passwordHash',
  'pinHash',
  'secretHash',
  'generation',
  'keys',
  'urlKey',
  'codeKey',
  'seed',
  'oldSeed',
];

/** Everything that an organisation has stored, a collection at a time, for its owner to take away. */
export class OrganisationRecords {
  constructor(private readonly db: Database) {}

  *of(organisation: string, locationIds: string[]): Generator<[string, AsyncIterable<Row>]> {
    const places = [organisationKey(organisation), ...locationIds];
    const filters = {
      byOrganisation: [{ ...ofOrganisation(organisation), role: { $ne: 'admin' } }],
      byLocation: places.map((locationId) => ({ locationId })),
      // "0" is the character after "/".
      byKey: locationIds.map((id) => ({ _id: { $gt: `${id}/`, $lt: `${id}0` } })),
    };
    for (const kind of ['byOrganisation', 'byLocation', 'byKey'] as const)
      for (const name of EXPORTED[kind]) yield [name, this.rows(name, filters[kind])];
    for (const name of EXPORTED.byOrder) yield [name, this.rows(name, this.ofOrders(locationIds))];
  }

  private async *rows(
    name: string,
    filters: Iterable<object> | AsyncIterable<object>,
  ): AsyncGenerator<Row> {
    const collection = this.db.existingCollection<Row>(name);
    for await (const filter of filters)
      for await (const row of collection.aggregateEach<Row>([{ $match: filter }], {}))
        yield this.withoutSecrets(name, row);
  }

  private async *ofOrders(locationIds: string[]): AsyncGenerator<object> {
    const orders = this.db.existingCollection<StoredOrder>('orders');
    for (const locationId of locationIds)
      for await (const page of orders.pages({ locationId }, 'createdAt')) {
        const keys = page.flatMap(({ id, tenders }) => [
          id,
          ...tenders.map((tender) => holdKey(id, tender.id)),
        ]);
        yield { _id: { $in: keys } };
      }
  }

  private withoutSecrets(name: string, row: Row): Row {
    const hidden = name === 'devices' ? ['code'] : SECRET_FIELDS;
    const open = Object.fromEntries(Object.entries(row).filter(([key]) => !hidden.includes(key)));
    // What guests gave with their orders is the restaurant's to take. Other sealed fields are secrets.
    return name === 'contacts' && typeof row.sealed === 'string'
      ? { ...open, ...(this.db.keys.unseal(row.sealed) as Row) }
      : open;
  }
}
