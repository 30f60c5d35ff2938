import { useMemo, type ReactNode } from 'react';
import type { PageData } from '../../../api/pages/page-data.js';
import type { Device } from '../../../domain/staff/access.js';
import { StaffApi } from '../api/staff-api.js';
import { Kept, useKept } from '../api/storage.js';
import { PairingForm } from './pairing-form.js';

interface Props extends PageData {
  role: Device['role'];
  children: (api: StaffApi, unpair: () => void) => ReactNode;
}

/** Lets someone who signed in elsewhere go on at a screen, unless this device is paired as one. */
export function lendToken(role: Device['role'], locationId: string, token: string): void {
  const kept = new Kept<string | null>(`token.${role}.${locationId}`, null);
  if (kept.read() === null) kept.write(token);
}

export function isPaired({ location, demoToken }: PageData, role: Device['role']): boolean {
  return (
    (demoToken ?? new Kept<string | null>(`token.${role}.${location.id}`, null).read()) !== null
  );
}

/** Shows a staff screen once this tablet has a token, and asks for a code until then. */
export function Paired({ location, demoToken, role, children }: Props): ReactNode {
  const [kept, setToken] = useKept<string | null>(`token.${role}.${location.id}`, null);
  const token = demoToken ?? kept;
  const api = useMemo(
    () => (token === null ? null : new StaffApi(location.id, token)),
    [location.id, token],
  );
  return api ? (
    children(api, () => setToken(null))
  ) : (
    <PairingForm location={location} role={role} onPaired={setToken} />
  );
}
