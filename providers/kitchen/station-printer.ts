import type { PaperLine } from '../../domain/kitchen/paper.js';
import { inEnglish, type Translate } from '../../domain/language/phrase.js';
import type { Location, Printer } from '../../domain/locations/location.js';
import { PrinterFault, type Printers } from './escpos.js';

/** Prints at a station's printer or, if that fails, at its fallback. False if nothing was sent. */
export async function printAtStation(
  printers: Printers,
  location: Location,
  stationId: string | undefined,
  paperNow: () => Promise<PaperLine[] | null>,
  t: Translate = inEnglish,
): Promise<boolean> {
  const printerAt = (id: string | undefined): Printer | undefined =>
    location.stations.find((station) => station.id === id)?.printer;
  const printer = printerAt(stationId);
  if (!printer) return false;
  try {
    return await printers.print(printer, paperNow);
  } catch (error) {
    const fallback = printerAt(printer.fallbackStation);
    if (!fallback || !(error instanceof PrinterFault)) throw error;
    const banner = { text: t('FOR ANOTHER STATION - PASS IT ON'), style: 'inverted' } as const;
    return printers.print(fallback, async () => {
      const paper = await paperNow();
      return paper && [banner, ...paper];
    });
  }
}
