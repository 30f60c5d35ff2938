import type { PaperLine } from '../../domain/kitchen/paper.js';
import type { Location } from '../../domain/location.js';
import { PrinterFault, type Printers } from './escpos.js';

export interface PrintJob {
  /** Asked for each printer, since a first try that may have printed makes the next a reprint. */
  paper(): PaperLine[];
  beforeSending?: () => Promise<void>;
}

/** Prints at a station's printer or, if that fails, at its fallback. False if it has none. */
export async function printAtStation(
  printers: Printers,
  location: Location,
  stationId: string | undefined,
  job: PrintJob,
): Promise<boolean> {
  const printerAt = (id: string | undefined): Location['stations'][number]['printer'] =>
    location.stations.find((station) => station.id === id)?.printer;
  const printer = printerAt(stationId);
  if (!printer) return false;
  try {
    await printers.print(printer, job.paper(), job.beforeSending);
  } catch (error) {
    const fallback = printerAt(printer.fallbackStation);
    if (!fallback || !(error instanceof PrinterFault)) throw error;
    const banner = { text: 'FOR ANOTHER STATION - PASS IT ON', style: 'inverted' } as const;
    await printers.print(fallback, [banner, ...job.paper()], job.beforeSending);
  }
  return true;
}
