import { setTimeout as delay } from 'node:timers/promises';
import {
  addressOf,
  faultOfPolled,
  isPolled,
  reasonNotToTry,
  type PrintDevice,
  type PrintTarget,
} from '../../domain/kitchen/print-devices.js';
import { isOverdue, type PrintOffer } from '../../domain/kitchen/print-offer.js';
import { inverted, type Copy, type Printout } from '../../domain/kitchen/printout.js';
import { toStore } from '../../domain/language/stored.js';
import type { Location } from '../../domain/locations/location.js';
import { SECOND } from '../../domain/time.js';
import { PrinterFault, type Printers } from './escpos.js';

const LOOK_EVERY_MS = 250;

/** What printing needs of the store. */
interface PrintRecords {
  printDevices: { at(locationId: string, id: string): Promise<PrintDevice | null> };
  printJobs: {
    get(id: string): Promise<{ isPrinted: boolean } | null>;
    beginCopy(printout: Printout): Promise<Copy | null>;
    finish(id: string): Promise<void>;
  };
  printOffers: {
    offer(printerId: string, printout: Printout, until: number): Promise<PrintOffer>;
    get(printerId: string, token: string): Promise<PrintOffer | null>;
    withdraw(offer: PrintOffer, isOver: boolean): Promise<void>;
  };
}

/** Called only once the printer is free, so that what comes out is current. Null prints nothing. */
export type PrintoutNow = () => Promise<Printout | null>;

/** A polling printer is well, and has not reported yet. Ask again: this is no cause for a fallback. */
export class NotPrintedYet extends Error {
  override readonly name = 'NotPrintedYet';
}

/** Prints on any kind of printer. What is wrong with one is thrown as a `PrinterFault`. */
export class Printing {
  private readonly network: Printers;
  private readonly store: PrintRecords;

  /** By default, a wait for a polling printer fits in one activity. */
  constructor(
    { printers, store }: { printers: Printers; store: PrintRecords },
    private readonly waitMs = 8 * SECOND,
  ) {
    [this.network, this.store] = [printers, store];
  }

  async targetAt(location: Location, stationId: string | undefined): Promise<PrintTarget | null> {
    const { printer, printDevice } = location.stations.find(({ id }) => id === stationId) ?? {};
    return printDevice ? this.store.printDevices.at(location.id, printDevice) : (printer ?? null);
  }

  /** Prints at a station's printer or, if that fails, at its fallback. False if nothing was sent. */
  async atStation(
    location: Location,
    stationId: string | undefined,
    now: PrintoutNow,
  ): Promise<boolean> {
    const printer = await this.targetAt(location, stationId);
    if (!printer) return false;
    try {
      return await this.on(printer, now);
    } catch (error) {
      const fallback = await this.targetAt(location, printer.fallbackStation);
      if (!fallback || !(error instanceof PrinterFault)) throw error;
      const banner = inverted(toStore('FOR ANOTHER STATION - PASS IT ON'));
      return this.on(fallback, async () => {
        const printout = await now();
        if (!printout) return null;
        const { paper, reprint } = printout;
        return { ...printout, paper: [banner, ...paper], reprint: reprint && [banner, ...reprint] };
      });
    }
  }

  /** True once the printer has said that it printed. False if nothing was sent. */
  async on(printer: PrintTarget, now: PrintoutNow): Promise<boolean> {
    if (isPolled(printer)) return this.offerTo(printer, now);
    let id = '';
    const isPrinted = await this.network.print(addressOf(printer), async () => {
      const printout = await now();
      id = printout?.id ?? '';
      return printout && this.store.printJobs.beginCopy(printout);
    });
    if (isPrinted) await this.store.printJobs.finish(id);
    return isPrinted;
  }

  /** At most once for each `id`. It does not wait to hear that the drawer opened. */
  async openDrawer(printer: PrintDevice, id: string): Promise<void> {
    const pulse = { id, paper: [], reprint: null, opensDrawer: true };
    if (!(await this.store.printJobs.beginCopy({ ...pulse, id: `${id}-asked` }))) return;
    if (isPolled(printer))
      await this.store.printOffers.offer(printer.id, pulse, Date.now() + this.waitMs);
    else await this.network.openDrawer(addressOf(printer));
  }

  /** Null for a healthy printer, or else what is wrong with it. */
  async faultOf(printer: PrintTarget): Promise<string | null> {
    return isPolled(printer)
      ? faultOfPolled(printer, Date.now())
      : this.network.faultOf(addressOf(printer));
  }

  /** The offer ends with this call, so a printer that comes back later prints nothing stale. */
  private async offerTo(printer: PrintDevice, now: PrintoutNow): Promise<boolean> {
    const { printDevices, printJobs, printOffers } = this.store;
    const known = reasonNotToTry(printer, Date.now());
    if (known) throw new PrinterFault(known);
    const printout = await now();
    if (!printout) return false;

    const until = Date.now() + this.waitMs;
    let offer = await printOffers.offer(printer.id, printout, until);
    let fault: string | null = null;
    while (!fault && Date.now() < until) {
      await delay(LOOK_EVERY_MS);
      offer = (await printOffers.get(printer.id, offer.token)) ?? offer;
      if ((await printJobs.get(printout.id))?.isPrinted) return true;
      const latest = (await printDevices.at(printer.locationId, printer.id)) ?? printer;
      fault =
        reasonNotToTry(latest, Date.now()) ??
        (isOverdue(offer, Date.now())
          ? toStore('The printer does not say that it has printed.')
          : null);
    }
    await printOffers.withdraw(offer, fault !== null);
    if (fault) throw new PrinterFault(fault);
    throw new NotPrintedYet(
      toStore('The printer has not reported yet. Look at it before you print again.'),
    );
  }
}
