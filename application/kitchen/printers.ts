import { shiftPaper, shiftText } from '../../domain/books/drawers/shift-text.js';
import { inverted, type PaperLine } from '../../domain/kitchen/printout.js';
import { testPage } from '../../domain/kitchen/test-page.js';
import type { Translate } from '../../domain/language/phrase.js';
import { retold } from '../../domain/language/stored.js';
import { receiptPaper } from '../../domain/orders/receipts/receipt-paper.js';
import { receiptText } from '../../domain/orders/receipts/receipt-text.js';
import { isRefused, refuse } from '../../domain/refusal.js';
import { SECOND } from '../../domain/time.js';
import { sliceOf, type PageRequest } from '../../platform/page.js';
import { PrinterFault } from '../../providers/kitchen/escpos.js';
import { NotPrintedYet, Printing, type PrintoutNow } from '../../providers/kitchen/printing.js';
import { newId } from '../../store/mongo/ids.js';
import { atLocation, forOrder } from '../access.js';
import { readShift, reportView } from '../books/shifts.js';
import type { Context } from '../context.js';
import { loadReceipt } from '../orders/receipts.js';
import { useCase, type Done } from '../use-case.js';
import { noSuchPrinter } from './print-devices.js';

/** Less than a screen waits for an answer. */
const PRINT_WITHIN = 14 * SECOND;

const NO_PRINTER = refuse('conflict', 'This station has no printer.');

export const checkPrinters = useCase(
  atLocation('run_service'),
  async ({ location, t }, context, page: Partial<PageRequest>) => {
    const printing = new Printing(context);
    const checks = location.stations.map(async ({ id: station }) => {
      const printer = await printing.targetAt(location, station);
      const fault = printer && (await printing.faultOf(printer));
      return printer ? [{ station, fault: fault && retold(fault, t) }] : [];
    });
    return sliceOf((await Promise.all(checks)).flat(), page);
  },
);

export const printTestPage = useCase(
  atLocation('manage_location'),
  async ({ location, t }, context, where: { printer: string } | { station: string }) => {
    const printer =
      'printer' in where
        ? await context.store.printDevices.at(location.id, where.printer)
        : await new Printing(context).targetAt(location, where.station);
    if (!printer) return 'printer' in where ? noSuchPrinter('invalid_request') : NO_PRINTER;
    const paper = testPage(location.name, printer.columns, t);
    return printNow(context, paper, paper, (printing, now) => printing.on(printer, now));
  },
);

export const printReceiptAtTill = useCase(
  forOrder('take_payments'),
  async ({ order, principal, t }, context, printerId: string, payment?: string) =>
    printAtTill(
      context,
      order.locationId,
      printerId,
      t,
      receiptPaper(receiptText(await loadReceipt(context.store, order, principal, payment), t)),
    ),
);

export const printShift = useCase(
  readShift.access,
  async (caller, context, shiftId: string, printerId: string) => {
    const { location, t } = caller;
    const shift = await readShift.run(caller, context, shiftId);
    if (isRefused(shift)) return shift;
    return printAtTill(
      context,
      location.id,
      printerId,
      t,
      shiftPaper(shiftText(reportView(shift), location, t)),
    );
  },
);

async function printAtTill(
  context: Context,
  locationId: string,
  printerId: string,
  t: Translate,
  paper: PaperLine[],
): Promise<Done> {
  const printer = await context.store.printDevices.at(locationId, printerId);
  if (!printer?.printsReceipts) return noSuchPrinter('invalid_request');
  const reprint = [inverted(t('COPY')), ...paper];
  return printNow(context, paper, reprint, (printing, now) => printing.on(printer, now));
}

/** Prints for someone who waits at a screen, and tells them what is wrong if nothing comes out. */
export async function printNow(
  context: Context,
  paper: PaperLine[],
  reprint: PaperLine[],
  send: (printing: Printing, now: PrintoutNow) => Promise<boolean>,
): Promise<Done> {
  const printout = { id: newId(), paper, reprint };
  try {
    const isPrinted = await send(new Printing(context, PRINT_WITHIN), () =>
      Promise.resolve(printout),
    );
    return isPrinted ? null : NO_PRINTER;
  } catch (error) {
    if (error instanceof PrinterFault || error instanceof NotPrintedYet)
      return refuse('conflict', error.message);
    throw error;
  }
}
