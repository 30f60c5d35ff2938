import type { ReactNode } from 'react';
import { NumberField, TextField } from '../kit/fields.js';
import { HoursField, ListField, OptionalPart, Row, TimesRow } from '../kit/groups.js';
import { Settings } from './settings.js';

export function Hours(): ReactNode {
  return (
    <Settings title="Hours and slots" about="Hours that end before they begin run past midnight.">
      <HoursField name="hours" label="Open only at set hours" />
      <ListField
        name="holidays"
        label="Holidays"
        noun="holiday"
        blank={() => ({ day: '', name: null, hours: [] })}
      >
        {(at, { hours }) => (
          <>
            <Row>
              <TextField name={`${at}.day`} label="Day" type="date" />
              <TextField name={`${at}.name`} label="Name" optional="null" />
            </Row>
            {hours.length === 0 && <p className="quiet">Closed all day.</p>}
            <ListField
              name={`${at}.hours`}
              noun="opening"
              blank={() => ({ from: '12:00', to: '16:00' })}
            >
              {(times) => <TimesRow at={times} />}
            </ListField>
          </>
        )}
      </ListField>
      <OptionalPart
        name="slots"
        label="Limit orders by time slot"
        description="A guest who finds a slot full is offered the next."
        blank={{ minutes: 15 }}
      >
        <Row>
          <NumberField name="slots.minutes" label="Minutes in a slot" />
          <NumberField
            name="slots.maxOrders"
            label="Most orders"
            placeholder="No limit"
            optional="absent"
          />
          <NumberField
            name="slots.maxItems"
            label="Most dishes"
            placeholder="No limit"
            optional="absent"
          />
        </Row>
      </OptionalPart>
    </Settings>
  );
}
