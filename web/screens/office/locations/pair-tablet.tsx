import { useState, type ReactNode } from 'react';
import { DEVICE_ROLES } from '../../../../domain/staff/access.js';
import type { BodyOf } from '../../../shared/api/contract.js';
import { useRead } from '../kit/data.js';
import { ChoiceField, TextField } from '../kit/fields.js';
import { Form } from '../kit/form.js';
import { Row } from '../kit/groups.js';
import { useOffice } from '../kit/office.js';
import { ROLES } from '../words.js';

export function PairTablet(): ReactNode {
  const { call, place } = useOffice();
  const site = useRead('/services').data?.publicUrl ?? location.origin;
  const [made, setMade] = useState<{ code: string; role: string } | null>(null);
  return (
    <>
      <Form<BodyOf<'POST', 'devices'>>
        initial={{ name: 'Kitchen tablet', role: 'kitchen' }}
        label="Get a code"
        submit={async (body) => setMade(await call('POST', 'devices', { body }))}
      >
        <Row>
          <TextField name="name" label="Tablet’s name" />
          <ChoiceField
            name="role"
            label="It shows"
            options={DEVICE_ROLES.map((value) => ({ value, label: ROLES[value] }))}
          />
        </Row>
      </Form>
      {made && (
        <div className="note">
          <p>
            On the tablet, open{' '}
            <a href={`${site}/${made.role}/${place.id}`} target="_blank" rel="noreferrer">
              {site}/{made.role}/{place.id}
            </a>{' '}
            and enter this within ten minutes:
          </p>
          <output className="big-code" aria-label="Pairing code">
            {made.code}
          </output>
        </div>
      )}
    </>
  );
}
