import { once } from 'node:events';
import { Socket } from 'node:net';
import type { Copy } from '../../domain/kitchen/printout.js';
import { inEnglish, phrase, type Phrase } from '../../domain/language/phrase.js';
import type { Printer } from '../../domain/locations/location.js';
import { Turns } from '../../platform/turns.js';
import { encode } from './encode.js';
import { toStore } from '../../domain/language/stored.js';

const TIMEOUT_MS = 2_500;
const PRINT_WITHIN_MS = 4_000;
const SILENT = phrase('The printer does not answer.');

/** What each of the real-time status requests (DLE EOT n) can report, by bit. */
const FAULTS: [request: number, bits: number, words: Phrase][] = [
  [2, 0b0000_0100, phrase('The printer has its cover open.')],
  [4, 0b0110_0000, phrase('The printer is out of paper.')],
  [1, 0b0000_1000, phrase('The printer is offline.')],
];

export class PrinterFault extends Error {
  override readonly name = 'PrinterFault';
}

/** ESC/POS over TCP. A printer takes one connection at a time. */
export class Printers {
  private readonly turns = new Turns();

  /**
   * A completed write does not prove printing, so the printer is asked before and after. The wait
   * for the printer can be long, so `copyNow` is called only after it. Null prints nothing.
   */
  print(printer: Printer, copyNow: () => Promise<Copy | null>): Promise<boolean> {
    return this.connect(printer, async (socket) => {
      await checkStatus(socket);
      const copy = await copyNow();
      if (!copy) return false;
      socket.write(await encode(copy, printer.columns));
      await checkPrinted(socket);
      return true;
    });
  }

  /** Sends the pulse whatever the paper is like: a cashier needs the drawer all the same. */
  openDrawer(printer: Printer): Promise<void> {
    return this.connect(printer, async (socket) => {
      socket.write(await encode({ paper: [], opensDrawer: true }, printer.columns));
    });
  }

  /** Null for a healthy printer, or else what is wrong with it. */
  async faultOf(printer: Printer): Promise<string | null> {
    try {
      await this.connect(printer, checkStatus);
      return null;
    } catch (error) {
      if (error instanceof PrinterFault) return error.message;
      throw error;
    }
  }

  private connect<T>({ host, port }: Printer, work: (socket: Socket) => Promise<T>): Promise<T> {
    return this.turns.take(`${host}:${port}`, async () => {
      const socket = new Socket();
      // A broken connection shows as a status request that gets no answer.
      socket.on('error', () => undefined);
      try {
        await hear(socket.connect(port, host), 'connect', phrase('The printer cannot be reached.'));
        const result = await work(socket);
        socket.destroySoon();
        return result;
      } catch (error) {
        socket.destroy();
        throw error;
      }
    });
  }
}

/**
 * A real-time request is answered ahead of the ticket, so it would miss paper that ends half-way.
 * GS r waits its turn, and a printer that has stopped never gets to it. Some models do not answer
 * it at all, so after a silence their status decides.
 */
async function checkPrinted(socket: Socket): Promise<void> {
  socket.write(Uint8Array.of(0x1d, 0x72, 1));
  const answer = await hear(socket, 'data', SILENT, PRINT_WITHIN_MS).catch(() => null);
  const isPaperLeft = Buffer.isBuffer(answer) && ((answer[0] ?? 0xff) & 0b1001_1100) === 0;
  if (!isPaperLeft) await checkStatus(socket);
}

async function checkStatus(socket: Socket): Promise<void> {
  for (const [request, bits, words] of FAULTS) {
    socket.write(Uint8Array.of(0x10, 0x04, request));
    const answer = await hear(socket, 'data', SILENT);
    const status = Buffer.isBuffer(answer) && answer.length === 1 ? answer.readUInt8() : 0;
    // ESC/POS fixes four bits of the status byte. A device that gets them wrong is sent no ticket.
    if ((status & 0b1001_0011) !== 0b0001_0010)
      throw new PrinterFault(toStore('The printer does not speak ESC/POS.'));
    if (status & bits) throw new PrinterFault(inEnglish(words));
  }
}

async function hear(
  socket: Socket,
  event: string,
  orElse: Phrase,
  withinMs = TIMEOUT_MS,
): Promise<unknown> {
  try {
    return (await once(socket, event, { signal: AbortSignal.timeout(withinMs) }))[0];
  } catch (cause) {
    throw new PrinterFault(inEnglish(orElse), { cause });
  }
}
