import { once } from 'node:events';
import { Socket } from 'node:net';
import type { PaperLine } from '../../domain/kitchen/paper.js';
import { inEnglish, phrase, type Phrase } from '../../domain/language/phrase.js';
import type { Printer } from '../../domain/locations/location.js';
import { Turns } from '../../platform/turns.js';
import { encode } from './encode.js';
import { toStore } from '../../domain/language/stored.js';

const TIMEOUT_MS = 2_500;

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
   * A completed write does not prove printing, so the status is checked before and after. The wait
   * for the printer can be long, so `paperNow` is called only after it. Null prints nothing.
   */
  print(printer: Printer, paperNow: () => Promise<PaperLine[] | null>): Promise<boolean> {
    return this.connect(printer, async (socket) => {
      await checkStatus(socket);
      const paper = await paperNow();
      if (!paper) return false;
      socket.write(await encode(paper, printer.columns));
      await checkStatus(socket);
      return true;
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

async function checkStatus(socket: Socket): Promise<void> {
  for (const [request, bits, words] of FAULTS) {
    socket.write(Uint8Array.of(0x10, 0x04, request));
    const answer = await hear(socket, 'data', phrase('The printer does not answer.'));
    const status = Buffer.isBuffer(answer) && answer.length === 1 ? answer.readUInt8() : 0;
    // ESC/POS fixes four bits of the status byte. A device that gets them wrong is sent no ticket.
    if ((status & 0b1001_0011) !== 0b0001_0010)
      throw new PrinterFault(toStore('The printer does not speak ESC/POS.'));
    if (status & bits) throw new PrinterFault(inEnglish(words));
  }
}

async function hear(socket: Socket, event: string, orElse: Phrase): Promise<unknown> {
  try {
    return (await once(socket, event, { signal: AbortSignal.timeout(TIMEOUT_MS) }))[0];
  } catch (cause) {
    throw new PrinterFault(inEnglish(orElse), { cause });
  }
}
