import { Button, ColorInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { Action } from '../kit/action.js';
import { CheckField, TextField } from '../kit/fields.js';
import { useField } from '../kit/form.js';
import { Row } from '../kit/groups.js';
import { useOffice } from '../kit/office.js';
import { BasicFields } from './basic-fields.js';
import { Settings } from './settings.js';

export function Restaurant(): ReactNode {
  const { may, call, place } = useOffice();
  const actions = (
    <>
      {may('create_locations') && (
        <Button component={Link} to="/_new" variant="default">
          Add a location
        </Button>
      )}
      <Action
        ask={`${place.name} stops taking orders and leaves the office. Its past orders are kept.`}
        run={() => call('DELETE', '')}
      >
        Close this location
      </Action>
    </>
  );
  return (
    <Settings title="Restaurant" actions={actions}>
      <BasicFields />
      <TextField
        name="address"
        label="Address"
        type="long"
        description="For receipts and couriers."
        optional="null"
      />
      <Row>
        <TextField
          name="phone"
          label="Phone"
          type="tel"
          placeholder="+1 415 555 0100"
          optional="null"
        />
        <TextField name="taxId" label="Tax number" optional="null" />
        <AccentField />
      </Row>
      <TextField
        name="dayEndsAt"
        label="The business day ends at"
        type="time"
        description="With 04:00, an order at 01:30 counts for the evening before."
      />
      <CheckField name="dailyReport" label="E-mail each day’s report to the managers" />
    </Settings>
  );
}

function AccentField(): ReactNode {
  const { value, set, error } = useField<string | null>('accent');
  return (
    <ColorInput
      label="Colour"
      placeholder="#c2410c"
      withEyeDropper={false}
      error={error}
      value={value ?? ''}
      onChange={(colour) => set(colour || null)}
    />
  );
}
