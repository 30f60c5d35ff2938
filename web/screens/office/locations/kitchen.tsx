import { NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Station } from '../../../../domain/locations/location.js';
import { CheckField, ChoiceField, named, NumberField, TextField } from '../kit/fields.js';
import { useField } from '../kit/form.js';
import { freshId, ListField, OptionalPart, Row } from '../kit/groups.js';
import { Settings } from './settings.js';

const MINUTES = { scale: 60, decimals: 2 };

export function Kitchen(): ReactNode {
  return (
    <Settings
      title="Stations and printers"
      about="The first station makes every dish that names no other."
    >
      {({ stations }) => (
        <>
          <ListField<Station>
            name="stations"
            noun="station"
            blank={() => ({ id: freshId(), name: '' })}
          >
            {(at, { id }) => (
              <>
                <Row>
                  <TextField name={`${at}.name`} label="Name" />
                  <NumberField
                    name={`${at}.capacity`}
                    label="Dishes at once"
                    placeholder="Any number"
                    optional="absent"
                  />
                </Row>
                <OptionalPart
                  name={`${at}.printer`}
                  label="Has a network printer"
                  off="absent"
                  blank={{ host: '', port: 9100, columns: 42 }}
                >
                  <PrinterFields
                    at={`${at}.printer`}
                    others={stations.filter((other) => other.printer && other.id !== id)}
                  />
                </OptionalPart>
              </>
            )}
          </ListField>
          <h3>Accepting orders</h3>
          <CheckField
            name="autoAccept.screen"
            label="An order is accepted once a kitchen screen shows it"
          />
          <CheckField name="autoAccept.printer" label="An order is accepted once it is printed" />
          <NumberField
            name="acceptWithinSeconds"
            label="Minutes to accept"
            description="Managers are alerted at half time. After that the order is cancelled, and costs nothing."
            {...MINUTES}
          />
          <NumberField
            name="decideWithinSeconds"
            label="Minutes for a guest to choose when a dish has run out"
            {...MINUTES}
          />
        </>
      )}
    </Settings>
  );
}

function PrinterFields({ at, others }: { at: string; others: Station[] }): ReactNode {
  const columns = useField<number>(`${at}.columns`);
  return (
    <Row>
      <TextField name={`${at}.host`} label="Printer’s address" placeholder="192.168.1.50" />
      <NumberField name={`${at}.port`} label="Port" />
      <NativeSelect
        label="Letters in a line"
        data={['32', '42', '48']}
        value={String(columns.value)}
        onChange={({ target }) => columns.set(Number(target.value))}
      />
      <ChoiceField
        name={`${at}.fallbackStation`}
        label="If it fails, print at"
        optional="absent"
        options={named(others)}
      />
    </Row>
  );
}
