import { Printing } from '../../providers/kitchen/printing.js';
import type { Context } from '../context.js';

/**
 * Opens a drawer that is plugged into a printer, once for each `cause`: the id of a recorded movement
 * of cash. Nothing else opens one. The movement stands even if the printer fails, so this is not awaited.
 */
export function openDrawer(
  context: Context,
  locationId: string,
  drawer: string | undefined,
  cause: string,
): void {
  if (drawer === undefined) return;
  const open = async (): Promise<void> => {
    const devices = await context.store.printDevices.list(locationId);
    const printer = devices.find((each) => each.drawer === drawer);
    if (printer) await new Printing(context).openDrawer(printer, `drawer-${cause}`);
  };
  open().catch((error: unknown) => {
    context.log.warn({ err: error, locationId }, 'A cash drawer could not be opened');
  });
}
