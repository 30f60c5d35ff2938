import type { ReactNode } from 'react';
import { DEFAULT_ORGANISATION } from '../../../../domain/organisations/organisation.js';
import { worksEverywhere, type StaffRole } from '../../../../domain/staff/access.js';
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
  owner: t('Owner: runs all your locations, and their payment accounts'),
  admin: t('Admin: does everything, everywhere'),
};

export function RightsFields(): ReactNode {
  const { me, may, place, places, closed } = useOffice();
  const worksAt = useField<string[] | undefined>('locations').value ?? [];
  const left = closed
    .filter(({ id }) => worksAt.includes(id))
    .map(({ id, name }) => ({ id, name: t('{name} (closed)', { name }) }));
  const isEverywhere = worksEverywhere(useField<StaffRole>('role').value);
  const mayMakeAdmins = me.role === 'admin' && place.organisation === DEFAULT_ORGANISATION;
  const roles = Object.entries(DUTIES)
    .filter(([role]) => role !== 'admin' || mayMakeAdmins)
    .filter(([role]) => role !== 'owner' || may('manage_organisation'))
    .map(([value, label]) => ({ value, label }));
  return (
    <>
      <ChoiceField name="role" label={t('Role')} options={roles} />
      {!isEverywhere && (
        <ChoicesField
          name="locations"
          label={t('Works at')}
          options={named([...places, ...left])}
        />
      )}
    </>
  );
}
