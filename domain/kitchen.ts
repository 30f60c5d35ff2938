import type { Station } from './location.js';

export interface TicketPlan {
  id: string;
  station: string;
  lineIds: string[];
}

/** The kitchen's own record of an order, kept apart from it so that the two can be compared. */
export interface Routing {
  orderId: string;
  status: 'open' | 'served' | 'withdrawn';
  tickets: TicketPlan[];
}

/** One ticket per station. A dish whose station is gone goes to the first, never to nobody. */
export function planTickets(
  lines: { id: string; stations: string[] }[],
  stations: Station[],
): TicketPlan[] {
  const stationOf = (wanted: string[]): Station | undefined =>
    stations.find((station) => station.id === wanted[0]) ?? stations[0];

  return stations
    .map((station) => ({
      station: station.id,
      lineIds: lines.filter((line) => stationOf(line.stations) === station).map((line) => line.id),
    }))
    .filter((ticket) => ticket.lineIds.length > 0)
    .map((ticket, index) => ({ id: `t${index + 1}`, ...ticket }));
}
