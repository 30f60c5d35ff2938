import { NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Station } from '../../../../domain/locations/location.js';
import { t } from '../../../shared/words/translate.js';
import { CheckField, ChoiceField, named, NumberField, TextField } from '../kit/fields.js';
import { useField } from '../kit/form.js';
import { freshId, ListField, OptionalPart, Row } from '../kit/groups.js';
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
                <OptionalPart
                  name={`${at}.printer`}
                  label={t('Has a network printer')}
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
  const columns = useField<number>(`${at}.columns`);
  return (
    <Row>
      <TextField name={`${at}.host`} label={t('Printer’s address')} placeholder="192.168.1.50" />
      <NumberField name={`${at}.port`} label={t('Port')} />
      <NativeSelect
        label={t('Letters in a line')}
        data={['32', '42', '48']}
        value={String(columns.value)}
        onChange={({ target }) => columns.set(Number(target.value))}
      />
      <ChoiceField
        name={`${at}.fallbackStation`}
        label={t('If it fails, print at')}
        optional="absent"
        options={named(others)}
      />
    </Row>
  );
}
