import { TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { clockTime, dayOf, instantOf } from '../../../../domain/calendar.js';
import { iso } from '../../../../domain/time.js';
import { t } from '../../../shared/words/translate.js';
import { useField } from '../kit/form.js';
import { useOffice } from '../kit/office.js';
import './menu.css';

/** An instant, typed on the restaurant's clock wherever the owner is. Empty is null. */
export function TimeField(props: { name: string; label: string; required?: boolean }): ReactNode {
  const { name, ...shown } = props;
  const { timeZone } = useOffice().place;
  const { value, set, error } = useField<string | null>(name);
  const at = value ? Date.parse(value) : null;
  return (
    <TextInput
      {...shown}
      className="menu-time"
      type="datetime-local"
      max="9999-12-31T23:59"
      description={t('{city} time', {
        city: timeZone.split('/').at(-1)?.replaceAll('_', ' ') ?? timeZone,
      })}
      error={error}
      defaultValue={at === null ? '' : `${dayOf(at, timeZone)}T${clockTime(at, timeZone)}`}
      onChange={({ target }) => {
        const [day = '', time = ''] = target.value.split('T');
        const instant = time ? instantOf(day, time, timeZone) : NaN;
        set(Number.isFinite(instant) ? iso(instant) : null);
      }}
    />
  );
}
