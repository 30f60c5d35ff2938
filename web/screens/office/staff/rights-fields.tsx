import type { ReactNode } from 'react';
import type { StaffRole } from '../../../../domain/staff/access.js';
import { ChoiceField, ChoicesField, named } from '../kit/fields.js';
import { useField } from '../kit/form.js';
import { useOffice } from '../kit/office.js';
import { ROLES } from '../words.js';

const DUTIES: Record<Exclude<StaffRole, 'kiosk'>, string> = {
  kitchen: 'cooks and 86es',
  counter: 'takes, changes and hands over orders',
  courier: 'delivers',
  stock: 'counts and buys stock',
  manager: 'runs their locations',
  admin: 'does everything, everywhere',
};

export function RightsFields(): ReactNode {
  const { me, places, closed } = useOffice();
  const worksAt = useField<string[] | undefined>('locations').value ?? [];
  const left = closed
    .filter(({ id }) => worksAt.includes(id))
    .map(({ id, name }) => ({ id, name: `${name} (closed)` }));
  const isAdmin = useField<StaffRole>('role').value === 'admin';
  const roles = Object.entries(DUTIES)
    .filter(([role]) => role !== 'admin' || me.role === 'admin')
    .map(([value, duty]) => ({ value, label: `${ROLES[value as StaffRole]}: ${duty}` }));
  return (
    <>
      <ChoiceField name="role" label="Role" options={roles} />
      {!isAdmin && (
        <ChoicesField name="locations" label="Works at" options={named([...places, ...left])} />
      )}
    </>
  );
}
