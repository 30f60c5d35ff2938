import { SECOND } from '../time.js';
import { SILENT_AFTER_MS } from './print-devices.js';
import type { Printout } from './printout.js';

const REPORT_WITHIN_MS = 20 * SECOND;

/** A printout that a polling printer may fetch, for as long as someone waits for it. */
export interface PrintOffer {
  /** The printer's name for it. */
  token: string;
  printerId: string;
  printout: Printout;
  offeredAt: number;
  until: number;
  sentAt: number | null;
  /** It is kept only for a late or repeated report. */
  isOver?: boolean;
  isReported?: boolean;
}

/** The printer has left it lying, or has fetched it and said nothing since. */
export function isOverdue({ offeredAt, sentAt }: PrintOffer, now: number): boolean {
  return now > (sentAt === null ? offeredAt + SILENT_AFTER_MS : sentAt + REPORT_WITHIN_MS);
}
