import { useState, type ReactNode } from 'react';
import { DEVICE_ROLES } from '../../../../domain/staff/access.js';
import type { BodyOf } from '../../../shared/api/contract.js';
import { rich, t } from '../../../shared/words/translate.js';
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
  const asksToPair = made?.role === 'kiosk' && place.guestsMayPayCash ? '?pair' : '';
  const address = `${site}/${made?.role ?? ''}/${place.id}${asksToPair}`;
  return (
    <>
      <Form<BodyOf<'POST', 'devices'>>
        initial={{ name: t('Kitchen tablet'), role: 'kitchen' }}
        label={t('Get a code')}
        submit={async (body) => setMade(await call('POST', 'devices', { body }))}
      >
        <Row>
          <TextField name="name" label={t('Tablet’s name')} />
          <ChoiceField
            name="role"
            label={t('It shows')}
            options={DEVICE_ROLES.map((value) => ({ value, label: ROLES[value] }))}
          />
        </Row>
      </Form>
      {made && (
        <div className="note">
          <p>
            {rich('On the tablet, open {address} and enter this within ten minutes:', {
              address: (
                <a href={address} target="_blank" rel="noreferrer">
                  {address}
                </a>
              ),
            })}
          </p>
          <output className="big-code" aria-label={t('Pairing code')}>
            {made.code}
          </output>
        </div>
      )}
    </>
  );
}
