import { Button } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { InvitationLink, StaffView } from '../../../../schemas/staff.js';
import type { BodyOf } from '../../../shared/api/contract.js';
import { t } from '../../../shared/words/translate.js';
import { Action } from '../kit/action.js';
import { Copyable } from '../kit/copyable.js';
import { useAll } from '../kit/data.js';
import { Editor } from '../kit/editor.js';
import { TextField } from '../kit/fields.js';
import { Form } from '../kit/form.js';
import { useOffice } from '../kit/office.js';
import { Page, Panel, Sheet } from '../kit/page.js';
import { Open, Table } from '../kit/table.js';
import { ROLES } from '../words.js';
import { RightsFields } from './rights-fields.js';
import { worksEverywhere } from '../../../../domain/staff/access.js';

export function Staff(): ReactNode {
  const { call, place, places, closed, when } = useOffice();
  const [open, setOpen] = useState<StaffView | InvitationLink | 'invite' | 'add' | null>(null);
  const close = (): void => setOpen(null);
  const { organisation } = place;
  const invitations = useAll(`/invitations?organisation=${organisation}`);
  const whereOf = ({ role, locations }: Pick<StaffView, 'role' | 'locations'>): string =>
    worksEverywhere(role)
      ? t('Everywhere')
      : [...places, ...closed]
          .filter(({ id }) => locations.includes(id))
          .map(({ name }) => name)
          .join(', ');

  return (
    <Page
      title={t('Staff')}
      actions={
        <>
          <Button variant="default" onClick={() => setOpen('add')}>
            {t('Add with a password')}
          </Button>
          <Button onClick={() => setOpen('invite')}>{t('Invite someone')}</Button>
        </>
      }
    >
      <Table
        rows={useAll(`/staff?organisation=${organisation}`)}
        empty={t('Nobody yet. Invite someone.')}
        columns={[
          {
            title: t('Name'),
            cell: (staff) =>
              staff.mayChange ? (
                <Open onClick={() => setOpen(staff)}>{staff.name}</Open>
              ) : (
                staff.name
              ),
          },
          { title: t('E-mail'), cell: ({ email }) => email },
          { title: t('Role'), cell: ({ role }) => ROLES[role] },
          { title: t('Works at'), cell: whereOf },
          { title: t('PIN'), cell: ({ pinSetAt }) => t(pinSetAt ? 'pin|Set' : 'None') },
        ]}
      />
      <Panel title={t('Links not yet used')}>
        <Table
          rows={invitations}
          empty={t('There are none.')}
          columns={[
            { title: t('For'), cell: ({ email }) => email ?? t('Whoever opens it') },
            {
              title: t('Gives'),
              cell: ({ role, staffId }) => (staffId ? t('A new password') : ROLES[role]),
            },
            { title: t('Until'), cell: ({ expiresAt }) => when(expiresAt) },
            {
              title: '',
              cell: ({ id, mayChange }) =>
                mayChange && (
                  <Action
                    size="xs"
                    ask={t('The link stops working.')}
                    run={() => call('DELETE', `/invitations/${id}`)}
                  >
                    {t('Withdraw')}
                  </Action>
                ),
            },
          ]}
        />
      </Panel>
      {open === 'add' ? (
        <NewPerson onClose={close} />
      ) : open === 'invite' ? (
        <Sheet title={t('Invite someone')} onClose={close}>
          <Form<BodyOf<'POST', '/invitations'>>
            initial={{ role: 'kitchen', organisation: place.organisation, locations: [place.id] }}
            label={t('Invite')}
            submit={async (body) => setOpen(await call('POST', '/invitations', { body }))}
          >
            <TextField name="email" label={t('E-mail')} type="email" />
            <RightsFields />
          </Form>
        </Sheet>
      ) : open && 'path' in open ? (
        <Sheet title={t('A link for {email}', { email: open.email ?? '' })} onClose={close}>
          <Copyable
            label={t('Link')}
            about={t('It works once, within a week. Pass it on yourself if no e-mail arrives.')}
            value={location.origin + open.path}
          />
        </Sheet>
      ) : (
        open && <Person staff={open} onLink={setOpen} onClose={close} />
      )}
    </Page>
  );
}

function NewPerson({ onClose }: { onClose: () => void }): ReactNode {
  const { call, place } = useOffice();
  return (
    <Sheet
      title={t('Add with a password')}
      about={t('They can sign in at once. Let them type the password.')}
      onClose={onClose}
    >
      <Form<BodyOf<'POST', '/staff'>>
        initial={{ role: 'kitchen', organisation: place.organisation, locations: [place.id] }}
        label={t('Add')}
        submit={(body) => call('POST', '/staff', { body }).then(onClose)}
      >
        <TextField name="name" label={t('Name')} />
        <TextField name="email" label={t('E-mail')} type="email" />
        <TextField
          name="password"
          label={t('Password')}
          type="password"
          autoComplete="new-password"
        />
        <RightsFields />
      </Form>
    </Sheet>
  );
}

function Person({
  staff,
  onLink,
  onClose,
}: {
  staff: StaffView;
  onLink: (link: InvitationLink) => void;
  onClose: () => void;
}): ReactNode {
  const { call } = useOffice();
  const path = `/staff/${staff.id}` as const;
  return (
    <Sheet title={staff.name} about={staff.email} onClose={onClose}>
      <Editor
        path={path}
        onSaved={onClose}
        beside={
          <>
            <Action run={() => call('POST', `${path}/password-links`)} onDone={onLink}>
              {t('New password link')}
            </Action>
            <Action
              ask={t('{name} is signed out everywhere, and their API keys end.', {
                name: staff.name,
              })}
              run={() => call('DELETE', path)}
              onDone={onClose}
            >
              {t('Remove')}
            </Action>
          </>
        }
      >
        <TextField name="name" label={t('Name')} />
        <RightsFields />
      </Editor>
      <Form<{ pin: string }>
        initial={{ pin: '' }}
        label={t('Set the PIN')}
        submit={(body) => call('PUT', `${path}/pin`, { body }).then(onClose)}
      >
        <TextField
          name="pin"
          label={t('PIN for the till')}
          description={t('4 to 8 digits. Let them type it. Nobody can read it back.')}
          type="password"
          autoComplete="new-password"
        />
      </Form>
    </Sheet>
  );
}
