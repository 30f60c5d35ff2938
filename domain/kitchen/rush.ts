/** What staff have set to get through a rush. It ends by itself, so nobody can forget it. */
export interface Rush {
  /** Guests cannot order. The counter still can. */
  isPaused: boolean;
  /** Added to every promise. */
  extraMinutes: number;
  until: number;
}
