import { SECOND } from '../domain/time.js';
import type { Random } from './random.js';

/** A ticket as its cooks work on it. They tap "start" and "bump" for the whole of it. */
export interface CookedTicket {
  station: string;
  fireAt: number;
  /** The menu's time for each plate. */
  plates: number[];
  startedAt: number | null;
  bumpedAt: number | null;
}

interface Job {
  ticket: CookedTicket;
  /** How long each plate that is not yet on will really take. */
  waitingMs: number[];
  doneAt: number;
  platingMs: number;
}

const PLATING_SECONDS = { least: 5, most: 30 };

/**
 * Cooks and their stoves, second by second. It shares no code with the schedule, and tells it
 * nothing but the two taps. A plate takes up to a quarter more or less than is usual.
 */
export class RushKitchen {
  private jobs: Job[] = [];
  /** When each plate that is on a station's stove comes off. */
  private readonly stoves = new Map<string, number[]>();

  constructor(
    private readonly stations: { id: string; capacity: number }[],
    private readonly pace: number,
  ) {}

  get isIdle(): boolean {
    return this.jobs.length === 0;
  }

  take(ticket: CookedTicket, random: Random): void {
    this.jobs.push({
      ticket,
      waitingMs: ticket.plates
        .toSorted((a, b) => b - a)
        .map((seconds) => random.delayMs(seconds * this.pace)),
      doneAt: 0,
      platingMs: random.between(PLATING_SECONDS.least, PLATING_SECONDS.most) * SECOND,
    });
    this.jobs.sort((a, b) => a.ticket.fireAt - b.ticket.fireAt);
  }

  work(now: number): void {
    for (const { id, capacity } of this.stations) this.fillStove(id, capacity, now);
    for (const { ticket, waitingMs, doneAt, platingMs } of this.jobs) {
      if (waitingMs.length === 0 && doneAt + platingMs <= now) ticket.bumpedAt = now;
    }
    this.jobs = this.jobs.filter(({ ticket }) => ticket.bumpedAt === null);
  }

  /** The oldest ticket on the screen goes first, and its slowest plate first. */
  private fillStove(station: string, capacity: number, now: number): void {
    const stove = (this.stoves.get(station) ?? []).filter((doneAt) => doneAt > now);
    for (const job of this.jobs) {
      if (job.ticket.station !== station || job.ticket.fireAt > now) continue;
      for (const takesMs of job.waitingMs.splice(0, capacity - stove.length)) {
        stove.push(now + takesMs);
        job.doneAt = Math.max(job.doneAt, now + takesMs);
        job.ticket.startedAt ??= now;
      }
    }
    this.stoves.set(station, stove);
  }
}
