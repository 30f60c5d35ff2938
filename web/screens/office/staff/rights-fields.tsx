import type { ReactNode } from 'react';
import type { StaffRole } from '../../../../domain/staff/access.js';
import { t } from '../../../shared/words/translate.js';
import { ChoiceField, ChoicesField, named } from '../kit/fields.js';
import { useField } from '../kit/form.js';
import { useOffice } from '../kit/office.js';

const DUTIES: Record<Exclude<StaffRole, 'kiosk'>, string> = {
  kitchen: t('Kitchen: cooks and 86es'),
  counter: t('Counter: takes, changes and hands over orders'),
  courier: t('Courier: delivers'),
  stock: t('Stock: counts and buys stock'),
  manager: t('Manager: runs their locations'),
  admin: t('Admin: does everything, everywhere'),
};

export function RightsFields(): ReactNode {
  const { me, places, closed } = useOffice();
  const worksAt = useField<string[] | undefined>('locations').value ?? [];
  const left = closed
    .filter(({ id }) => worksAt.includes(id))
    .map(({ id, name }) => ({ id, name: t('{name} (closed)', { name }) }));
  const isAdmin = useField<StaffRole>('role').value === 'admin';
  const roles = Object.entries(DUTIES)
    .filter(([role]) => role !== 'admin' || me.role === 'admin')
    .map(([value, label]) => ({ value, label }));
  return (
    <>
      <ChoiceField name="role" label={t('Role')} options={roles} />
      {!isAdmin && (
        <ChoicesField
          name="locations"
          label={t('Works at')}
          options={named([...places, ...left])}
        />
      )}
    </>
  );
}
