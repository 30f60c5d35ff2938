import { timingSafeEqual } from 'node:crypto';
import type { PrintDevice } from '../../domain/kitchen/print-devices.js';
import type { PrintOffer } from '../../domain/kitchen/print-offer.js';
import { DOTS_ACROSS, type Copy } from '../../domain/kitchen/printout.js';
import { refuse, type Refused } from '../../domain/refusal.js';
import { starFaultIn, starJob } from '../../providers/kitchen/cloudprnt.js';
import { epsonJob, epsonReportsIn } from '../../providers/kitchen/server-direct-print.js';
import type { Store } from '../../store/store.js';
import { anyone } from '../access.js';
import { useCase } from '../use-case.js';
import { hashOfSecret } from './print-devices.js';

/** Who a polling printer says that it is. */
export interface Caller {
  id: string;
  secret: string;
}

const WRONG_SECRET = refuse('unauthenticated', 'This is not the secret of such a printer.');

/** Gives the token of the job to fetch, if there is one. */
export const takeStarPoll = useCase(
  anyone,
  async (_, { store }, caller: Caller, status: string, isPrinting: boolean) => {
    const printer = await printerOf(store, caller, 'cloudprnt');
    if (!printer) return WRONG_SECRET;
    const fault = starFaultIn(status);
    await store.printDevices.noteCall(printer, fault);
    const offer = fault || isPrinting ? null : await store.printOffers.next(printer.id);
    return { token: offer?.token };
  },
);

/** Older firmware sends no token, so its calls are about the job that is due, or was sent last. */
export const giveStarJob = useCase(anyone, async (_, { store }, caller: Caller, token?: string) => {
  const printer = await printerOf(store, caller, 'cloudprnt');
  if (!printer) return WRONG_SECRET;
  const { printOffers } = store;
  const offer = await (token ? printOffers.get(printer.id, token) : printOffers.next(printer.id));
  const copy = offer && (await handOut(store, offer));
  return copy
    ? starJob(copy, DOTS_ACROSS[printer.columns])
    : refuse('not_found', 'There is nothing to print.');
});

export const takeStarReport = useCase(
  anyone,
  async (_, { store }, caller: Caller, code: string, token?: string) => {
    const printer = await printerOf(store, caller, 'cloudprnt');
    if (!printer) return WRONG_SECRET;
    const { printOffers } = store;
    const offer = await (token
      ? printOffers.get(printer.id, token)
      : printOffers.lastSent(printer.id));
    await noteReport(store, printer, offer, starFaultIn(code));
    return null;
  },
);

/** Gives the XML of a job, or nothing. `read` gives the form, which is not read for a stranger. */
export const takeEpsonCall = useCase(
  anyone,
  async (_, { store }, caller: Caller, read: () => Promise<Buffer>): Promise<string | Refused> => {
    const printer = await printerOf(store, caller, 'epson');
    if (!printer) return WRONG_SECRET;
    const form = new URLSearchParams((await read()).toString());
    await store.printDevices.noteCall(printer);
    for (const { token, fault } of epsonReportsIn(form.get('ResponseFile') ?? ''))
      await noteReport(store, printer, await store.printOffers.get(printer.id, token), fault);
    if (form.get('ConnectionType') !== 'GetRequest') return '';

    const offer = await store.printOffers.next(printer.id);
    const copy = offer && (await handOut(store, offer));
    return offer && copy ? epsonJob(offer.token, copy, DOTS_ACROSS[printer.columns]) : '';
  },
);

/** Null if it is no longer wanted, or has been printed elsewhere. Any copy but the first is marked. */
async function handOut(store: Store, offer: PrintOffer): Promise<Copy | null> {
  const isWanted = await store.printOffers.markSent(offer);
  return isWanted ? store.printJobs.beginCopy(offer.printout) : null;
}

/** A report on what was never sent, such as a failed fetch of a withdrawn offer, says nothing. */
async function noteReport(
  store: Store,
  printer: PrintDevice,
  offer: PrintOffer | null,
  fault: string | null,
): Promise<void> {
  if (!offer?.sentAt) return;
  if (fault === null) await store.printJobs.finish(offer.printout.id);
  if (await store.printOffers.markReported(offer))
    await store.printDevices.noteCall(printer, fault);
}

async function printerOf(
  store: Store,
  { id, secret }: Caller,
  kind: PrintDevice['kind'],
): Promise<PrintDevice | null> {
  const printer = await store.printDevices.get(id);
  if (printer?.kind !== kind || printer.secretHash === null) return null;
  const [given, known] = [Buffer.from(hashOfSecret(secret)), Buffer.from(printer.secretHash)];
  return timingSafeEqual(given, known) ? printer : null;
}
