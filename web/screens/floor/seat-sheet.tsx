import { Group, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { LIMITS } from '../../../domain/limits.js';
import type { Table } from '../../../domain/tables/table.js';
import { call } from '../../shared/api/client.js';
import { Stepper } from '../../shared/theme/stepper.js';
import { t } from '../../shared/words/translate.js';
import { FormSheet } from './form-sheet.js';
import type { Floor } from './use-floor.js';

interface Props {
  floor: Floor;
  /** Null for a tab. */
  table: Table | null;
  onSeated: (checkId: string) => void;
  onClose: () => void;
}

export function SeatSheet({ floor, table, onSeated, onClose }: Props): ReactNode {
  const { locationId, token } = floor.till.staff;
  const [guests, setGuests] = useState(table ? Math.min(2, table.seats ?? 2) : 1);
  const [name, setName] = useState('');
  const body = table ? { table: table.id, guests } : { name: name.trim(), guests };
  return (
    <FormSheet
      title={table ? t('Table {name}', { name: table.name }) : t('New tab')}
      label={table ? t('Seat them') : t('Open the tab')}
      send={
        body.name === ''
          ? undefined
          : () => call('POST', `/locations/${locationId}/checks`, { token, body })
      }
      onDone={(check) => {
        floor.note(check);
        onSeated(check.id);
      }}
      onClose={onClose}
    >
      {!table && (
        <TextInput
          data-autofocus
          label={t('Name')}
          size="lg"
          maxLength={LIMITS.nameCharacters}
          value={name}
          onChange={({ target }) => setName(target.value)}
        />
      )}
      <Guests value={guests} onChange={setGuests} />
    </FormSheet>
  );
}

export function Guests(props: { value: number; onChange: (guests: number) => void }): ReactNode {
  return (
    <Group justify="space-between">
      {t('Guests')}
      <Stepper name={t('guest')} min={1} {...props} />
    </Group>
  );
}
