import { createHash, randomBytes } from 'node:crypto';
import { noSuchDrawer } from '../../domain/books/drawers/drawer.js';
import {
  faultOfPolled,
  isPolled,
  MAX_PRINT_DEVICES,
  type PrintDevice,
  type PrinterSettings,
} from '../../domain/kitchen/print-devices.js';
import { phrase } from '../../domain/language/phrase.js';
import { retold } from '../../domain/language/stored.js';
import { hasPrinter, type Location } from '../../domain/locations/location.js';
import { DEFAULT_ORGANISATION } from '../../domain/organisations/organisation.js';
import { refuse, type Refused } from '../../domain/refusal.js';
import { newId } from '../../store/mongo/ids.js';
import { atLocation } from '../access.js';
import type { Context } from '../context.js';
import { refuseUnlessTill } from '../staff/tills.js';
import { useCase } from '../use-case.js';

/** The secret is given only here. Only its hash is stored. */
export interface WithSecret {
  device: PrintDevice;
  secret?: string;
}

const access = atLocation('manage_location');

/** A network printer is not called for this list, so its `fault` is always null. */
export const listPrintDevices = useCase(
  atLocation('run_service'),
  async ({ location, t }, { store }) =>
    (await store.printDevices.list(location.id)).map((device) => {
      const fault = isPolled(device) ? faultOfPolled(device, Date.now()) : null;
      return { device, fault: fault && retold(fault, t) };
    }),
);

export const addPrintDevice = useCase(
  access,
  async (
    { location, by },
    context,
    settings: PrinterSettings & Pick<PrintDevice, 'kind'>,
  ): Promise<WithSecret | Refused> => {
    const { printDevices } = context.store;
    if ((await printDevices.list(location.id)).length >= MAX_PRINT_DEVICES)
      return refuse(
        'too_large',
        phrase('A location has at most {max} printers.', { max: MAX_PRINT_DEVICES }),
      );
    const unused = { secretHash: null, seenAt: null, fault: null };
    const added = withNewSecret({ ...settings, id: newId(), locationId: location.id, ...unused });
    const refused = await refuseSettings(context, location, added.device);
    if (!refused) await printDevices.replace(added.device, added.device, by);
    return refused ?? added;
  },
);

export const changePrintDevice = useCase(
  access,
  async ({ location, by }, context, id: string, settings: PrinterSettings) => {
    const present = await context.store.printDevices.at(location.id, id);
    if (!present) return noSuchPrinter('not_found');
    const device = { ...present, fallbackStation: undefined, ...settings };
    const refused = await refuseSettings(context, location, device);
    if (!refused) await context.store.printDevices.replace(present, device, by);
    return refused ?? { device };
  },
);

export const renewPrinterSecret = useCase(
  access,
  async ({ location, by }, { store }, id: string) => {
    const present = await store.printDevices.at(location.id, id);
    if (!present) return noSuchPrinter('not_found');
    const renewed = withNewSecret(present);
    await store.printDevices.replace(present, renewed.device, by);
    return renewed;
  },
);

export const deletePrintDevice = useCase(
  access,
  async ({ location, by }, { store }, id: string) => {
    const present = await store.printDevices.at(location.id, id);
    if (!present) return noSuchPrinter('not_found');
    const station = location.stations.find(({ printDevice }) => printDevice === id);
    if (station) {
      const why = phrase('{station} prints its tickets on it. Change that first.', {
        station: station.name,
      });
      return refuse('conflict', why);
    }
    await store.printDevices.replace(present, null, by);
    return null;
  },
);

export function hashOfSecret(secret: string): string {
  return createHash('sha256').update(secret).digest('hex');
}

export function noSuchPrinter(code: 'invalid_request' | 'not_found', field = 'printer'): Refused {
  return refuse(code, 'There is no such printer.', field);
}

/** A name could be pointed at the install's own network later, so other organisations give a number. */
export function refuseHost(
  { networks }: Context,
  { organisation }: Location,
  host: string | undefined,
  field: string,
): Refused | null {
  return host === undefined || organisation === DEFAULT_ORGANISATION || networks.allows(host, true)
    ? null
    : refuse(
        'invalid_request',
        'Give the printer’s public IP address, or one that the operator has allowed in HOTPASS_WEBHOOK_NETWORKS.',
        field,
      );
}

function withNewSecret(device: PrintDevice): WithSecret {
  if (device.kind === 'network') return { device };
  const secret = randomBytes(16).toString('hex');
  return { device: { ...device, secretHash: hashOfSecret(secret) }, secret };
}

async function refuseSettings(
  context: Context,
  location: Location,
  device: PrintDevice,
): Promise<Refused | null> {
  const { id, kind, host, drawer, screen, fallbackStation } = device;
  const { store } = context;
  if (kind === 'network' && host === undefined)
    return refuse('invalid_request', 'A network printer needs its address.', 'host');
  const fallback = location.stations.find((station) => station.id === fallbackStation);
  if (
    fallbackStation !== undefined &&
    (!fallback || !hasPrinter(fallback) || fallback.printDevice === id)
  )
    return refuse(
      'invalid_request',
      'Choose a station that has another printer.',
      'fallbackStation',
    );
  if (drawer !== null) {
    if (!(await store.drawers.get(location.id, drawer)))
      return noSuchDrawer(drawer, 'invalid_request');
    const other = (await store.printDevices.list(location.id)).find(
      (each) => each.drawer === drawer && each.id !== id,
    );
    if (other)
      return refuse(
        'conflict',
        phrase('This drawer is plugged into {name}.', { name: other.name }),
        'drawer',
      );
  }
  return refuseHost(context, location, host, 'host') ?? refuseUnlessTill(store, location, screen);
}
