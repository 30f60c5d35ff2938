/** Both ends are included. */
export interface Days {
  from: string;
  to: string;
}

export function within(
  locationId: string,
  { from, to }: Days,
): { locationId: string; day: { $gte: string; $lte: string } } {
  return { locationId, day: { $gte: from, $lte: to } };
}
