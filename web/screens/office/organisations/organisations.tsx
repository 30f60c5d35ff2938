import { Button } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { Link } from 'react-router';
import type { Location } from '../../../../domain/locations/location.js';
import { plain, uniqueSlug } from '../../../../domain/menu/slug.js';
import {
  DEFAULT_ORGANISATION,
  type Organisation,
} from '../../../../domain/organisations/organisation.js';
import type { InvitationLink } from '../../../../schemas/staff.js';
import { t } from '../../../shared/words/translate.js';
import { Copyable } from '../kit/copyable.js';
import { useAll } from '../kit/data.js';
import { Creator, Editor } from '../kit/editor.js';
import { CheckField, NumberField, TextField } from '../kit/fields.js';
import { Form, Objection } from '../kit/form.js';
import { useOffice, useSession } from '../kit/office.js';
import { Page, Panel, Sheet } from '../kit/page.js';
import { Open, Table, Tag } from '../kit/table.js';

export function Organisations(): ReactNode {
  return <OrganisationList open={useOffice().workplaces.open} />;
}

/** For an admin who has no restaurant of their own. */
export function OrganisationsAlone(props: { open: Location[]; onSignOut: () => void }): ReactNode {
  return (
    <main className="doorway wide">
      <OrganisationList open={props.open} />
      <div className="actions">
        <Link to="/_new">{t('Set up a restaurant of your own')}</Link>
        <Button variant="default" size="xs" onClick={props.onSignOut}>
          {t('Sign out')}
        </Button>
      </div>
    </main>
  );
}

function OrganisationList({ open: places }: { open: Location[] }): ReactNode {
  const organisations = useAll('/organisations');
  const [opened, open] = useState<Organisation | 'new' | null>(null);
  const close = (): void => open(null);
  const taken = new Set([DEFAULT_ORGANISATION, ...(organisations.data ?? []).map(({ id }) => id)]);
  return (
    <Page
      title={t('Other businesses')}
      about={t(
        'Each is an organisation with its own owner, staff and money, and sees nothing of the others.',
      )}
      actions={<Button onClick={() => open('new')}>{t('New organisation')}</Button>}
    >
      <Table
        rows={organisations}
        empty={t('You host no other business. Add one, and invite its owner to do the rest.')}
        columns={[
          {
            title: t('Name'),
            cell: (each) => (
              <>
                <Open onClick={() => open(each)}>{each.name}</Open>{' '}
                {each.isSuspended && <Tag tone="bad">{t('Suspended')}</Tag>}
              </>
            ),
          },
          {
            title: t('Locations'),
            cell({ id }) {
              const own = places.filter(({ organisation }) => organisation === id);
              const count = t('{count, plural, one {# location} other {# locations}}', {
                count: own.length,
              });
              return own[0] ? <Link to={`/${own[0].id}`}>{count}</Link> : count;
            },
          },
        ]}
      />
      {opened === 'new' ? (
        <Sheet title={t('New organisation')} onClose={close}>
          <Creator<{ name: string }, Organisation>
            blank={{ name: '' }}
            path={({ name }) => `/organisations/${uniqueSlug(name, taken)}`}
            onSaved={open}
          >
            {({ name }) => (
              <>
                <TextField name="name" label={t('Name')} />
                <Objection>
                  {organisations.data?.some((each) => plain(each.name) === plain(name.trim())) &&
                    t('This exists already. Open it from the list to change it.')}
                </Objection>
              </>
            )}
          </Creator>
        </Sheet>
      ) : (
        opened && <Details organisation={opened} onClose={close} />
      )}
    </Page>
  );
}

function Details(props: { organisation: Organisation; onClose: () => void }): ReactNode {
  const { id, name } = props.organisation;
  const { call } = useSession();
  const [link, setLink] = useState<InvitationLink | null>(null);
  const owners = useAll(`/staff?organisation=${id}`).data?.filter(({ role }) => role === 'owner');
  const invite = async ({ email }: { email: string }): Promise<void> =>
    setLink(
      await call('POST', '/invitations', { body: { email, role: 'owner', organisation: id } }),
    );
  return (
    <Sheet title={name} onClose={props.onClose}>
      <Panel
        title={t('Owners')}
        about={
          owners &&
          (owners.map(({ email }) => email).join(', ') ||
            (!link && t('Nobody yet. Invite someone.')))
        }
      >
        {link ? (
          <Copyable
            label={t('A link for {email}', { email: link.email ?? '' })}
            about={t('It works once, within a week. Pass it on yourself.')}
            value={location.origin + link.path}
          />
        ) : (
          <Form initial={{ email: '' }} label={t('Invite an owner')} submit={invite}>
            <TextField name="email" label={t('E-mail')} type="email" />
          </Form>
        )}
      </Panel>
      <Panel title={t('Settings')}>
        <Editor path={`/organisations/${id}`} onSaved={props.onClose}>
          <TextField name="name" label={t('Name')} />
          <NumberField
            name="requestsPerMinute"
            label={t('Requests a minute')}
            description={t('For its staff together, and as many again for its guests.')}
          />
          <CheckField
            name="isSuspended"
            label={t('Suspended')}
            description={t(
              'It takes no new orders and changes nothing, but can finish open orders and export its data.',
            )}
          />
        </Editor>
      </Panel>
    </Sheet>
  );
}
