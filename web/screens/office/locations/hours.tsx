import { Checkbox } from '@mantine/core';
import type { ReactNode } from 'react';
import { USUAL_GUEST_LIMITS } from '../../../../domain/orders/checkout/guest-limits.js';
import type { Holiday } from '../../../../domain/locations/hours.js';
import type { GuestLimits } from '../../../../domain/locations/location.js';
import { repeated } from '../../../../domain/menu/check-menu.js';
import { t } from '../../../shared/words/translate.js';
import { NumberField, TextField } from '../kit/fields.js';
import { Objection, useField } from '../kit/form.js';
import { HoursField, ListField, OptionalPart, Row, TimesRow } from '../kit/groups.js';
import { Settings } from './settings.js';

export function Hours(): ReactNode {
  return (
    <Settings
      title={t('Hours and slots')}
      about={t('Hours that end before they begin run past midnight.')}
    >
      <HoursField name="hours" label={t('Open only at set hours')} />
      <ListField
        name="holidays"
        label={t('Holidays')}
        noun={t('holiday')}
        blank={() => ({ day: '', name: null, hours: [] })}
      >
        {(at, { hours }) => (
          <>
            <Row>
              <TextField name={`${at}.day`} label={t('Day')} type="date" />
              <TextField name={`${at}.name`} label={t('Name')} optional="null" />
            </Row>
            {hours.length === 0 && <p className="quiet">{t('Closed all day.')}</p>}
            <ListField
              name={`${at}.hours`}
              noun={t('opening')}
              blank={() => ({ from: '12:00', to: '16:00' })}
            >
              {(times) => <TimesRow at={times} />}
            </ListField>
          </>
        )}
      </ListField>
      <OneEntryEachDay />
      <OptionalPart
        name="slots"
        label={t('Limit orders by time slot')}
        description={t('A guest who finds a slot full is offered the next.')}
        blank={{ minutes: 15 }}
      >
        <Row>
          <NumberField name="slots.minutes" label={t('Minutes in a slot')} />
          <NumberField
            name="slots.maxOrders"
            label={t('Most orders')}
            placeholder={t('No limit')}
            optional="absent"
          />
          <NumberField
            name="slots.maxItems"
            label={t('Most dishes')}
            placeholder={t('No limit')}
            optional="absent"
          />
        </Row>
      </OptionalPart>
      <GuestLimitFields />
    </Settings>
  );
}

function OneEntryEachDay(): ReactNode {
  const twice = repeated(useField<Holiday[]>('holidays').value.map(({ day }) => day));
  return (
    <Objection>
      {twice && t('There are two holidays on {date}. Make them one.', { date: twice })}
    </Objection>
  );
}

function GuestLimitFields(): ReactNode {
  const { value, set } = useField<GuestLimits | undefined>('guestLimits');
  const hasLimits = value !== undefined && Object.keys(value).length > 0;
  return (
    <div className="stack close">
      <Checkbox
        label={t('Limit what one guest can order online')}
        description={t(
          'So that no stranger ties up your stock and slots. Staff and paired kiosks are exempt.',
        )}
        checked={hasLimits}
        onChange={() => set(hasLimits ? {} : USUAL_GUEST_LIMITS)}
      />
      {hasLimits && (
        <Row>
          <NumberField
            name="guestLimits.maxItems"
            label={t('Dishes in one order')}
            placeholder={t('No limit')}
            optional="absent"
          />
          <NumberField
            name="guestLimits.maxUnpaidOrders"
            label={t('Unpaid orders at once')}
            description={t('Guests on one Wi-Fi count together.')}
            placeholder={t('No limit')}
            optional="absent"
          />
        </Row>
      )}
    </div>
  );
}
