import type { ReactNode } from 'react';
import { hasPrinter, type Station } from '../../../../domain/locations/location.js';
import { t } from '../../../shared/words/translate.js';
import { useAll } from '../kit/data.js';
import { CheckField, ChoiceField, named, NumberField, TextField } from '../kit/fields.js';
import { useField } from '../kit/form.js';
import { freshId, ListField, OptionalPart, Row } from '../kit/groups.js';
import { AddressFields, ColumnsField } from './printer-sheet.js';
import { Settings } from './settings.js';

const MINUTES = { scale: 60, decimals: 2 };

export function Kitchen(): ReactNode {
  return (
    <Settings
      title={t('Stations and printers')}
      about={t('The first station makes every dish that names no other.')}
    >
      {({ stations }) => (
        <>
          <ListField<Station>
            name="stations"
            noun={t('station')}
            blank={() => ({ id: freshId(), name: '' })}
          >
            {(at, { id }) => (
              <>
                <Row>
                  <TextField name={`${at}.name`} label={t('Name')} />
                  <NumberField
                    name={`${at}.capacity`}
                    label={t('Dishes at once')}
                    placeholder={t('Any number')}
                    optional="absent"
                  />
                </Row>
                <CheckField
                  name={`${at}.firesAtOnce`}
                  label={t('Starts at once, without waiting for the rest of the order')}
                />
                <PrinterFields
                  at={at}
                  others={stations.filter((other) => hasPrinter(other) && other.id !== id)}
                />
              </>
            )}
          </ListField>
          <h3>{t('Accepting orders')}</h3>
          <CheckField
            name="autoAccept.screen"
            label={t('An order is accepted once a kitchen screen shows it')}
          />
          <CheckField
            name="autoAccept.printer"
            label={t('An order is accepted once it is printed')}
          />
          <NumberField
            name="acceptWithinSeconds"
            label={t('Minutes to accept')}
            description={t(
              'Managers are alerted at half time. After that the order is cancelled, and costs nothing.',
            )}
            {...MINUTES}
          />
          <NumberField
            name="decideWithinSeconds"
            label={t('Minutes for a guest to choose when a dish has run out')}
            {...MINUTES}
          />
        </>
      )}
    </Settings>
  );
}

function PrinterFields({ at, others }: { at: string; others: Station[] }): ReactNode {
  const devices = useAll('print-devices').data ?? [];
  const chosen = useField<string | null | undefined>(`${at}.printDevice`).value;
  return (
    <>
      {devices.length > 0 && (
        <ChoiceField
          name={`${at}.printDevice`}
          label={t('Prints on')}
          optional="null"
          options={named(devices)}
        />
      )}
      {!chosen && (
        <OptionalPart
          name={`${at}.printer`}
          label={t('Has a network printer')}
          off="absent"
          blank={{ host: '', port: 9100, columns: 42 }}
        >
          <AddressFields prefix={`${at}.printer.`} />
          <Row>
            <ColumnsField name={`${at}.printer.columns`} />
            <ChoiceField
              name={`${at}.printer.fallbackStation`}
              label={t('If it fails, print at')}
              optional="absent"
              options={named(others)}
            />
          </Row>
        </OptionalPart>
      )}
    </>
  );
}
