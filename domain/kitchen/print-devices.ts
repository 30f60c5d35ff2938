import { toStore } from '../language/stored.js';
import type { Printer } from '../locations/location.js';
import { SECOND } from '../time.js';

export const MAX_PRINT_DEVICES = 50;
/** Hotpass calls a `network` printer. The other two call Hotpass, so they work from behind a router. */
export const PRINTER_KINDS = ['network', 'cloudprnt', 'epson'] as const;

/** Printers are set to poll every five seconds or less. */
export const SILENT_AFTER_MS = 30 * SECOND;
/** An Epson tells of a fault only when a job fails, so after this long it is given another. */
const FAULT_HOLDS_MS = 20 * SECOND;

export interface PrinterSettings extends Pick<Printer, 'columns' | 'fallbackStation'> {
  name: string;
  /** Only a network printer has these. */
  host?: string;
  port?: number;
  /** Whether tills print on it. */
  printsReceipts: boolean;
  /** The paired till that it stands at. With null, any till may use it. */
  screen: string | null;
  /** The cash drawer that is plugged into it. */
  drawer: string | null;
}

/** A printer that is set up by itself, and that stations and tills name by its id. */
export interface PrintDevice extends PrinterSettings {
  id: string;
  locationId: string;
  kind: (typeof PRINTER_KINDS)[number];
  /** The rest is a polling printer's. */
  secretHash: string | null;
  seenAt: number | null;
  fault: { detail: string; at: number } | null;
}

/** Where a printout is sent: a device, or the network printer in a station's own settings. */
export type PrintTarget = PrintDevice | Printer;

export function isPolled(target: PrintTarget): target is PrintDevice {
  return 'kind' in target && target.kind !== 'network';
}

export function addressOf({ host = '', port = 9100, columns }: PrintTarget): Printer {
  return { host, port, columns };
}

/** What was last known to be wrong with a polling printer. */
export function faultOfPolled({ seenAt, fault }: PrintDevice, now: number): string | null {
  if (seenAt === null) return toStore('The printer has never called Hotpass. Check its settings.');
  if (now - seenAt > SILENT_AFTER_MS) return toStore('The printer has stopped calling Hotpass.');
  return fault?.detail ?? null;
}

/** As `faultOfPolled`, but without a fault that may have been put right since. */
export function reasonNotToTry(device: PrintDevice, now: number): string | null {
  const isStale = device.fault !== null && now - device.fault.at > FAULT_HOLDS_MS;
  return faultOfPolled(isStale ? { ...device, fault: null } : device, now);
}
