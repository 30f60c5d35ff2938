import type { OnProgress } from '../platform/progress.js';
import { Accounts } from './guests/accounts.js';
import { Answers } from './answers.js';
import { ApiKeys } from './integrations/api-keys.js';
import { MenuCycles } from './menu/menu-cycles.js';
import { Audit } from './staff/audit.js';
import { Cases } from './orders/cases.js';
import { Checkouts } from './orders/checkouts.js';
import { Closings } from './books/closings.js';
import { Contacts } from './guests/contacts.js';
import { Database, type DatabaseSettings } from './mongo/database.js';
import { Devices } from './staff/devices.js';
import { Disputes } from './payments/disputes.js';
import { EightySixes } from './menu/eighty-sixes.js';
import { EndedSessions } from './staff/ended-sessions.js';
import { Format } from './mongo/format.js';
import { GeneratedSales } from './books/generated-sales.js';
import { PastSales } from './books/past-sales.js';
import { GridFsImageFiles } from './menu/image-files.js';
import { Kitchen } from './kitchen/kitchen.js';
import { LastPortions } from './menu/last-portions.js';
import { Locations } from './locations/locations.js';
import { Menus } from './menu/menus.js';
import { NotificationTemplates } from './notifications/notification-templates.js';
import { Notifications } from './notifications/notifications.js';
import { OptOuts } from './notifications/opt-outs.js';
import { Orders } from './orders/orders.js';
import { Outbox } from './outbox.js';
import { PastOrders } from './orders/past-orders.js';
import { Payments } from './payments/payments.js';
import { Popularity } from './menu/popularity.js';
import { PrintJobs } from './kitchen/print-jobs.js';
import { Promotions } from './menu/promotions.js';
import { ProviderEvents } from './payments/provider-events.js';
import { PurchaseOrders } from './purchasing/purchase-orders.js';
import { PushSubscriptions } from './notifications/push-subscriptions.js';
import { Refunds } from './payments/refunds.js';
import { Restores } from './mongo/restores.js';
import { RollUpRebuilds } from './books/roll-up-rebuilds.js';
import { RollUps } from './books/roll-ups.js';
import { MongoSandboxLedger } from './payments/sandbox-ledger.js';
import { SaveLocks } from './mongo/save-locks.js';
import { SavedCards } from './payments/saved-cards.js';
import { Slots } from './kitchen/slots.js';
import { SoldOut } from './menu/sold-out.js';
import { StaffList } from './staff/staff.js';
import { Ingredients } from './stock/ingredients.js';
import { StockLedger } from './stock/ledger.js';
import { StockMovements } from './stock/movements.js';
import { Reservations } from './stock/reservations.js';
import { Suppliers } from './purchasing/suppliers.js';
import { TextAllowances } from './notifications/text-allowances.js';
import { Uptime } from './kitchen/uptime.js';
import { Webhooks } from './integrations/webhooks.js';
import { Drawers } from './books/drawers.js';
import { Journal } from './books/journal.js';
import { ReceiptNumbers } from './orders/receipt-numbers.js';
import { Shifts } from './books/shifts.js';
import { KitchenQueues } from './kitchen/queues.js';
import { Placements } from './orders/placements.js';
import { Organisations } from './organisations/organisations.js';
import { PaymentAccounts } from './payments/payment-accounts.js';
import { SenderAccounts } from './notifications/sender-accounts.js';
import { OrganisationRecords } from './organisations/records.js';
import { Readers } from './payments/readers.js';
import { PrintDevices } from './kitchen/print-devices.js';
import { PrintOffers } from './kitchen/print-offers.js';
import { Checks } from './tables/checks.js';
import { Tables } from './tables/tables.js';
import { ValueAccounts } from './value-accounts/value-accounts.js';
import { ValueLedger } from './value-accounts/value-ledger.js';

/** Everything that Hotpass keeps in MongoDB. */
export class Store {
  readonly accounts: Accounts;
  readonly answers: Answers;
  readonly apiKeys: ApiKeys;
  readonly audit: Audit;
  readonly cases: Cases;
  readonly checkouts: Checkouts;
  readonly checks: Checks;
  readonly closings: Closings;
  readonly contacts: Contacts;
  readonly devices: Devices;
  readonly disputes: Disputes;
  readonly drawers: Drawers;
  readonly eightySixes: EightySixes;
  readonly endedSessions: EndedSessions;
  readonly generatedSales: GeneratedSales;
  readonly pastSales: PastSales;
  readonly imageFiles: GridFsImageFiles;
  readonly ingredients: Ingredients;
  readonly journal: Journal;
  readonly kitchen: Kitchen;
  readonly kitchenQueues: KitchenQueues;
  readonly lastPortions: LastPortions;
  readonly locations: Locations;
  readonly menuCycles: MenuCycles;
  readonly menus: Menus;
  readonly notificationTemplates: NotificationTemplates;
  readonly notifications: Notifications;
  readonly optOuts: OptOuts;
  readonly orders: Orders;
  readonly organisationRecords: OrganisationRecords;
  readonly organisations: Organisations;
  readonly outbox: Outbox;
  readonly pastOrders: PastOrders;
  readonly paymentAccounts: PaymentAccounts;
  readonly payments: Payments;
  readonly placements: Placements;
  readonly popularity: Popularity;
  readonly printDevices: PrintDevices;
  readonly printJobs: PrintJobs;
  readonly printOffers: PrintOffers;
  readonly promotions: Promotions;
  readonly providerEvents: ProviderEvents;
  readonly purchaseOrders: PurchaseOrders;
  readonly pushSubscriptions: PushSubscriptions;
  readonly readers: Readers;
  readonly receiptNumbers: ReceiptNumbers;
  readonly refunds: Refunds;
  readonly reservations: Reservations;
  readonly restores: Restores;
  readonly rollUpRebuilds: RollUpRebuilds;
  readonly rollUps: RollUps;
  readonly sandboxLedger: MongoSandboxLedger;
  readonly saveLocks: SaveLocks;
  readonly savedCards: SavedCards;
  readonly senderAccounts: SenderAccounts;
  readonly shifts: Shifts;
  readonly slots: Slots;
  readonly soldOut: SoldOut;
  readonly staff: StaffList;
  readonly stockLedger: StockLedger;
  readonly stockMovements: StockMovements;
  readonly suppliers: Suppliers;
  readonly tables: Tables;
  readonly textAllowances: TextAllowances;
  readonly uptime: Uptime;
  readonly valueAccounts: ValueAccounts;
  readonly valueLedger: ValueLedger;
  readonly webhooks: Webhooks;

  /** `source` names this process in the events that it writes. */
  static async open(
    settings: DatabaseSettings,
    source: string,
    onProgress: OnProgress = () => undefined,
  ): Promise<Store> {
    const db = await Database.connect(settings);
    const store = new Store(db, source);
    try {
      await new Format(db).open({ onProgress });
    } catch (error) {
      await db.close();
      throw error;
    }
    return store;
  }

  private constructor(
    readonly db: Database,
    source: string,
  ) {
    this.audit = new Audit(db, (locationId) => this.locations.organisationOf(locationId));
    this.organisationRecords = new OrganisationRecords(db);
    this.organisations = new Organisations(db, this.audit);
    this.outbox = new Outbox(db, source);
    this.saveLocks = new SaveLocks(db);
    this.locations = new Locations(db, this.audit);
    this.staff = new StaffList(db, this.audit, this.locations);
    this.apiKeys = new ApiKeys(db, this.audit);
    this.webhooks = new Webhooks(db, this.audit);
    this.devices = new Devices(db, this.audit);
    this.promotions = new Promotions(db, this.audit);
    this.menus = new Menus(db, this.audit, this.outbox, this.promotions);
    this.eightySixes = new EightySixes(db, this.outbox);
    this.soldOut = new SoldOut(db, this.outbox);
    this.imageFiles = new GridFsImageFiles(db.bucket('images'));
    this.rollUps = new RollUps(db);
    this.stockLedger = new StockLedger(db, this.audit, this.outbox, this.locations, this.rollUps);
    this.ingredients = new Ingredients(db, this.stockLedger, this.audit);
    this.stockMovements = new StockMovements(db, this.stockLedger);
    this.lastPortions = new LastPortions(db, this.stockLedger);
    this.paymentAccounts = new PaymentAccounts(db, this.audit);
    this.senderAccounts = new SenderAccounts(db, this.audit);
    this.payments = new Payments(db, this.audit);
    this.reservations = new Reservations(db, this.stockLedger, this.payments);
    this.contacts = new Contacts(db);
    this.accounts = new Accounts(db, this.contacts);
    this.pastSales = new PastSales(db, this.audit);
    this.drawers = new Drawers(db, this.audit);
    this.journal = new Journal(db, this.locations, this.drawers);
    this.orders = new Orders(
      db,
      this.outbox,
      this.audit,
      this.pastSales,
      this.rollUps,
      this.journal,
    );
    this.receiptNumbers = new ReceiptNumbers(db);
    this.pastOrders = new PastOrders(db, this.pastSales, this.menus);
    this.popularity = new Popularity(db, this.pastSales, this.menus);
    this.checkouts = new Checkouts(db, this.orders, this.contacts);
    this.tables = new Tables(db, this.orders, this.audit);
    this.checks = new Checks(db, this);
    this.shifts = new Shifts(db, this.drawers, this.journal, this.audit);
    this.valueAccounts = new ValueAccounts(db, this.audit);
    this.valueLedger = new ValueLedger(db, this.valueAccounts, this.payments, this.journal);
    this.menuCycles = new MenuCycles(db, this.audit, this.outbox);
    this.refunds = new Refunds(
      db,
      this.orders,
      this.audit,
      this.rollUps,
      this.journal,
      this.valueLedger,
    );
    this.rollUpRebuilds = new RollUpRebuilds(db, this.rollUps);
    this.generatedSales = new GeneratedSales(db);
    this.sandboxLedger = new MongoSandboxLedger(db);
    this.kitchen = new Kitchen(db);
    this.kitchenQueues = new KitchenQueues(this.orders);
    this.slots = new Slots(db);
    this.printDevices = new PrintDevices(db, this.audit);
    this.printJobs = new PrintJobs(db);
    this.printOffers = new PrintOffers(db);
    this.cases = new Cases(db, this.outbox, this.audit);
    this.readers = new Readers(db, this.audit);
    this.savedCards = new SavedCards(db);
    this.providerEvents = new ProviderEvents(db);
    this.disputes = new Disputes(db, this.audit, this.journal);
    this.closings = new Closings(db);
    this.suppliers = new Suppliers(db, this.audit);
    this.purchaseOrders = new PurchaseOrders(db, this.audit);
    this.notifications = new Notifications(db);
    this.placements = new Placements(db, this);
    this.notificationTemplates = new NotificationTemplates(db, this.audit);
    this.optOuts = new OptOuts(db);
    this.pushSubscriptions = new PushSubscriptions(db);
    this.textAllowances = new TextAllowances(db);
    this.restores = new Restores(db);
    this.uptime = new Uptime(db);
    this.endedSessions = new EndedSessions(db);
    this.answers = new Answers(db);
  }
}
