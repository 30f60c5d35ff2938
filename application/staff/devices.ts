import { isRefused, refuse } from '../../domain/refusal.js';
import type { Device } from '../../domain/staff/access.js';
import { DAY } from '../../domain/time.js';
import { mapPage, type PageRequest } from '../../platform/page.js';
import { anyoneAtLocation, atLocation } from '../access.js';
import { useCase } from '../use-case.js';

const access = atLocation('manage_staff');
/** So long that a tablet's token never expires during service. Revoke it to end its access. */
const TOKEN_LIFETIME = 3650 * DAY;

export const listDevices = useCase(
  access,
  async ({ location }, { store }, request: PageRequest) => {
    const page = await store.devices.list(location.id, request);
    const names = await store.audit.namesOf(
      location.id,
      page.items.map(({ addedBy }) => addedBy?.id),
    );
    return mapPage(page, (device) => ({ ...device, addedByName: names.get(device.addedBy?.id) }));
  },
);

export const addDevice = useCase(
  access,
  ({ location, by }, { store }, device: Pick<Device, 'name' | 'role'>) =>
    store.devices.add({ ...device, locationId: location.id }, by),
);

export const revokeDevice = useCase(access, async ({ location, by }, { store }, id: string) => {
  const device = await store.devices.get(id);
  if (device?.locationId !== location.id) return refuse('not_found', 'There is no such tablet.');
  await store.devices.revoke(device, by);
  return null;
});

export const pairDevice = useCase(
  anyoneAtLocation,
  async ({ location, ip }, { store, tokens, limits }, code: string, role?: Device['role']) => {
    const limited = await limits.pairing.take(`${location.id} ${ip}`);
    if (limited) return limited;
    const device = await store.devices.pair(location.id, code, role);
    if (isRefused(device)) return device;
    if (!device)
      return refuse(
        'invalid_request',
        'That code is wrong, used or more than ten minutes old.',
        'code',
      );
    const token = await tokens.sign(
      { kind: 'device', deviceId: device.id },
      Date.now() + TOKEN_LIFETIME,
    );
    return { device, token };
  },
);
