import { Button, ColorInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { Link } from 'react-router';
import { plain } from '../../../../domain/menu/slug.js';
import { money } from '../../../shared/format/money.js';
import { t } from '../../../shared/words/translate.js';
import { CheckField, TextField } from '../kit/fields.js';
import { Form, useField } from '../kit/form.js';
import { Row } from '../kit/groups.js';
import { useOffice } from '../kit/office.js';
import { Sheet } from '../kit/page.js';
import { BasicFields } from './basic-fields.js';
import { Settings } from './settings.js';

export function Restaurant(): ReactNode {
  const { may, place } = useOffice();
  const [isClosing, setClosing] = useState(false);
  const actions = (
    <>
      {may('create_locations') && (
        <Button component={Link} to={`/_new?for=${place.organisation}`} variant="default">
          {t('Add a location')}
        </Button>
      )}
      <Button variant="default" onClick={() => setClosing(true)}>
        {t('Close this location')}
      </Button>
      {isClosing && <CloseSheet onClose={() => setClosing(false)} />}
    </>
  );
  return (
    <Settings title={t('Restaurant')} actions={actions}>
      <BasicFields />
      <CurrencyWarning />
      <TextField
        name="address"
        label={t('Address')}
        type="long"
        description={t('For receipts and couriers.')}
        optional="null"
      />
      <Row>
        <TextField
          name="phone"
          label={t('Phone')}
          type="tel"
          placeholder="+1 415 555 0100"
          optional="null"
        />
        <TextField name="taxId" label={t('Tax number')} optional="null" />
        <AccentField />
      </Row>
      <TextField
        name="dayEndsAt"
        label={t('The business day ends at')}
        type="time"
        description={t('With 04:00, an order at 01:30 counts for the evening before.')}
      />
      <CheckField name="dailyReport" label={t('E-mail each day’s report to the managers')} />
    </Settings>
  );
}

function CloseSheet({ onClose }: { onClose: () => void }): ReactNode {
  const { call, place } = useOffice();
  async function close({ name }: { name: string }): Promise<void> {
    if (plain(name.trim()) !== plain(place.name))
      throw new Error(t('Type “{name}” to close it.', { name: place.name }));
    await call('DELETE', '');
  }
  return (
    <Sheet
      title={t('Close {name}?', { name: place.name })}
      about={t(
        'It stops taking orders. Its orders and reports stay readable, and it can be reopened.',
      )}
      onClose={onClose}
    >
      <Form initial={{ name: '' }} label={t('Close it')} submit={close}>
        <TextField name="name" label={t('Type its name')} />
      </Form>
    </Sheet>
  );
}

/** Prices are kept in minor units, which nothing converts. */
function CurrencyWarning(): ReactNode {
  const { currency } = useOffice().place;
  const { value: next } = useField<string>('currency');
  return (
    next &&
    next !== currency && (
      <p role="status" className="note">
        {t(
          'Prices, fees and costs are not converted: {before} becomes {after}. Check them all after you save.',
          { before: money(1250, currency), after: money(1250, next) },
        )}
      </p>
    )
  );
}

function AccentField(): ReactNode {
  const { value, set, error } = useField<string | null>('accent');
  return (
    <ColorInput
      label={t('Colour')}
      placeholder="#c2410c"
      withEyeDropper={false}
      error={error}
      value={value ?? ''}
      onChange={(colour) => set(colour || null)}
    />
  );
}
