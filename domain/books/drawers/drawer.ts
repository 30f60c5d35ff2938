import { phrase } from '../../language/phrase.js';
import { refuse, type Refused } from '../../refusal.js';

/** Where the journal puts cash that no drawer was named for. */
export const NO_DRAWER = 'unassigned';

const COURIER = 'courier.';

/** A place where cash is kept and counted: a till's drawer, or a courier's pocket. */
export interface Drawer {
  id: string;
  locationId: string;
  name: string;
  openShift: string | null;
}

export function drawerOfCourier(courierId: string): string {
  return COURIER + courierId;
}

export function courierOf(drawerId: string): string | undefined {
  return drawerId.startsWith(COURIER) ? drawerId.slice(COURIER.length) : undefined;
}

interface Clues {
  /** Named in the request. */
  asked?: string;
  /** Set if the caller is at a paired screen. */
  screen?: { drawer?: string };
  /** The one that took this order's cash before. */
  earlier?: string;
}

/**
 * The drawer for cash that changes hands now. A screen cannot move cash outside a shift. A program
 * that knows of no drawers still can, with null here, and the closing check reports it.
 */
export function chooseDrawer(
  drawers: Drawer[],
  { asked, screen, earlier }: Clues,
): Drawer | Refused | null {
  const withId = (id?: string): Drawer | undefined => drawers.find((drawer) => drawer.id === id);
  const meant = withId(asked ?? screen?.drawer);
  if (meant) return meant.openShift ? meant : notOpen(meant);
  if (asked !== undefined) return noSuchDrawer(asked, 'invalid_request');

  const tills = drawers.filter(({ id }) => !courierOf(id));
  const open = tills.filter(({ openShift }) => openShift);
  const likely = open.length === 1 ? open[0] : open.find(({ id }) => id === earlier);
  if (likely || !screen || tills.length === 0) return likely ?? null;
  return refuse(
    'conflict',
    'Choose a drawer with an open shift before taking or giving cash.',
    'drawer',
  );
}

export function noSuchDrawer(id: string, code: 'invalid_request' | 'not_found'): Refused {
  return refuse(code, phrase('There is no drawer "{id}".', { id }), 'drawer');
}

function notOpen({ name }: Drawer): Refused {
  return refuse(
    'conflict',
    phrase('{name} is closed. Open a shift on it first.', { name }),
    'drawer',
  );
}
