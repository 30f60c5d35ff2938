import { dayOf, spanOfDay } from '../../domain/calendar.js';
import { hasRoom, upcomingSlots } from '../../domain/kitchen/slots.js';
import { refuseIfClosed } from '../../domain/locations/opening.js';
import { iso, MINUTE, SECOND } from '../../domain/time.js';
import { sliceOf, type PageRequest } from '../../platform/page.js';
import { anyoneAtLocation } from '../access.js';
import { useCase } from '../use-case.js';

interface SlotQuery extends Partial<PageRequest> {
  day?: string;
  items: number;
  prepSeconds: number;
  travelMinutes: number;
}

export const listSlots = useCase(
  anyoneAtLocation,
  async ({ location }, { store }, query: SlotQuery) => {
    const now = Date.now();
    const day = query.day ?? dayOf(now, location.timeZone);
    const loads = await store.slots.loadsAt(location, now);
    const { from, to } = spanOfDay(day, location.timeZone);
    const travelMs = query.travelMinutes * MINUTE;
    const times = [
      ...upcomingSlots(location, Math.max(from, now + query.prepSeconds * SECOND + travelMs), now),
    ].filter(
      (at) => at < to && !refuseIfClosed(location, { from: at - travelMs, to: at - travelMs }, now),
    );
    const items = times.map((at) => ({
      at: iso(at),
      available: hasRoom(location, loads.get(at), query.items),
    }));
    return sliceOf(items, query);
  },
);
