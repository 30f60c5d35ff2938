import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, useNavigate, useSearchParams } from 'react-router';
import { APPROVALS, hasRight } from '../../../../domain/staff/access.js';
import { USUAL_GUEST_LIMITS } from '../../../../domain/orders/checkout/guest-limits.js';
import type { Location } from '../../../../domain/locations/location.js';
import { uniqueSlug } from '../../../../domain/menu/slug.js';
import { ApiError } from '../../../shared/api/client.js';
import { t } from '../../../shared/words/translate.js';
import { Form } from '../kit/form.js';
import { Page } from '../kit/page.js';
import { BasicFields } from '../locations/basic-fields.js';
import { SMALLEST_COINS } from '../../../../domain/payments/denominations.js';
import { freshId } from '../kit/groups.js';
import { useSession, type Workplaces } from '../kit/office.js';

interface Props extends Workplaces {
  onMade: () => Promise<unknown>;
  onSignOut: () => void;
}

export function NewLocation({ open: places, closed, onMade, onSignOut }: Props): ReactNode {
  const { call, me } = useSession();
  const organisation = useSearchParams()[0].get('for') ?? undefined;
  const sister = places.find((each) => each.organisation === organisation && !each.isDemo);
  const navigate = useNavigate();
  const { timeZone } = Intl.DateTimeFormat().resolvedOptions();

  async function create(typed: Pick<Location, 'name' | 'currency' | 'timeZone'>): Promise<void> {
    const body = {
      ...typed,
      organisation,
      guestLimits: USUAL_GUEST_LIMITS,
      approvals: [...APPROVALS],
      smallestCoin: SMALLEST_COINS[typed.currency],
    };
    const make = (id: string): Promise<{ id: string }> =>
      call('PUT', `/locations/${id}`, { body, ifRevision: 'none' });
    const slug = uniqueSlug(body.name, new Set([...places, ...closed].map((place) => place.id)));
    const { id } = await make(slug).catch((error: unknown) => {
      // Another organisation may have a location of the same name.
      if (!(error instanceof ApiError && error.refusal.code === 'forbidden')) throw error;
      return make(`${slug.slice(0, 50)}-${freshId().slice(0, 4)}`);
    });
    await onMade();
    await navigate(`/${id}/guide`);
  }

  return (
    <main className="doorway">
      {hasRight(me, 'create_locations') ? (
        <Page
          title={t(sister ? 'Add a location' : 'Set up your restaurant')}
          about={t('It starts in test mode, where no money moves.')}
        >
          <Form
            initial={{
              name: '',
              currency: sister?.currency ?? '',
              timeZone: sister?.timeZone ?? timeZone,
            }}
            label={t('Continue')}
            submit={create}
            beside={
              places[0] ? (
                <Link to={`/${places[0].id}`}>{t('Not now')}</Link>
              ) : (
                <Button variant="default" onClick={onSignOut}>
                  {t('Sign out')}
                </Button>
              )
            }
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
      {hasRight(me, 'manage_install') && (
        <p>
          <Link to="/_organisations">{t('I host Hotpass for other businesses')}</Link>
        </p>
      )}
      {closed.map(({ id, name }) => (
        <p key={id}>
          <Link to={`/${id}`}>{t('The records of {name}, which has closed', { name })}</Link>
        </p>
      ))}
    </main>
  );
}
