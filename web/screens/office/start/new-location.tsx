import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, useNavigate } from 'react-router';
import type { Me } from '../../../../schemas/staff.js';
import { APPROVALS, hasRight } from '../../../../domain/staff/access.js';
import { USUAL_GUEST_LIMITS } from '../../../../domain/orders/checkout/guest-limits.js';
import type { Location } from '../../../../domain/locations/location.js';
import { uniqueSlug } from '../../../../domain/menu/slug.js';
import { call } from '../../../shared/api/client.js';
import { t } from '../../../shared/words/translate.js';
import { Form } from '../kit/form.js';
import { Page } from '../kit/page.js';
import { BasicFields } from '../locations/basic-fields.js';
import { SMALLEST_COINS } from '../../../../domain/payments/denominations.js';

interface Props {
  token: string;
  me: Me;
  places: Location[];
  closed: Location[];
  onMade: () => Promise<unknown>;
  onSignOut: () => void;
}

export function NewLocation({ token, me, places, closed, onMade, onSignOut }: Props): ReactNode {
  const navigate = useNavigate();
  const { timeZone } = Intl.DateTimeFormat().resolvedOptions();

  async function create(typed: Pick<Location, 'name' | 'currency' | 'timeZone'>): Promise<void> {
    const body = {
      ...typed,
      guestLimits: USUAL_GUEST_LIMITS,
      approvals: [...APPROVALS],
      smallestCoin: SMALLEST_COINS[typed.currency],
    };
    const id = uniqueSlug(body.name, new Set([...places, ...closed].map((place) => place.id)));
    await call('PUT', `/locations/${id}`, { token, body, ifRevision: 'none' });
    await onMade();
    await navigate(`/${id}/guide`);
  }

  return (
    <main className="doorway">
      {hasRight(me, 'create_locations') ? (
        <Page
          title={t('Set up your restaurant')}
          about={t('It starts in test mode, where no money moves.')}
        >
          <Form
            initial={{ name: '', currency: '', timeZone }}
            label={t('Continue')}
            submit={create}
            beside={places[0] && <Link to={`/${places[0].id}`}>{t('Not now')}</Link>}
          >
            <BasicFields />
          </Form>
        </Page>
      ) : (
        <Page
          title={t('No restaurant')}
          about={t('You work at no open location. Ask an admin to add you to one.')}
          actions={
            <Button variant="default" onClick={onSignOut}>
              {t('Sign out')}
            </Button>
          }
        />
      )}
      {closed.map(({ id, name }) => (
        <p key={id}>
          <Link to={`/${id}`}>{t('The records of {name}, which has closed', { name })}</Link>
        </p>
      ))}
    </main>
  );
}
