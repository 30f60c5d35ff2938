import { Button } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { InvitationLink, StaffView } from '../../../../schemas/staff.js';
import type { BodyOf } from '../../../shared/api/contract.js';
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

export function Staff(): ReactNode {
  const { call, place, places, closed, when } = useOffice();
  const [open, setOpen] = useState<StaffView | InvitationLink | 'invite' | 'add' | null>(null);
  const close = (): void => setOpen(null);
  const invitations = useAll('/invitations');
  const whereOf = ({ role, locations }: Pick<StaffView, 'role' | 'locations'>): string =>
    role === 'admin'
      ? 'Everywhere'
      : [...places, ...closed]
          .filter(({ id }) => locations.includes(id))
          .map(({ name }) => name)
          .join(', ');

  return (
    <Page
      title="Staff"
      actions={
        <>
          <Button variant="default" onClick={() => setOpen('add')}>
            Add with a password
          </Button>
          <Button onClick={() => setOpen('invite')}>Invite someone</Button>
        </>
      }
    >
      <Table
        rows={useAll('/staff')}
        empty="Nobody yet. Invite someone."
        columns={[
          {
            title: 'Name',
            cell: (staff) =>
              staff.mayChange ? (
                <Open onClick={() => setOpen(staff)}>{staff.name}</Open>
              ) : (
                staff.name
              ),
          },
          { title: 'E-mail', cell: ({ email }) => email },
          { title: 'Role', cell: ({ role }) => ROLES[role] },
          { title: 'Works at', cell: whereOf },
        ]}
      />
      <Panel title="Links not yet used">
        <Table
          rows={invitations}
          empty="There are none."
          columns={[
            { title: 'For', cell: ({ email }) => email ?? 'Whoever opens it' },
            {
              title: 'Gives',
              cell: ({ role, staffId }) => (staffId ? 'A new password' : ROLES[role]),
            },
            { title: 'Until', cell: ({ expiresAt }) => when(expiresAt) },
            {
              title: '',
              cell: ({ id, mayChange }) =>
                mayChange && (
                  <Action
                    size="xs"
                    ask="The link stops working."
                    run={() => call('DELETE', `/invitations/${id}`)}
                  >
                    Withdraw
                  </Action>
                ),
            },
          ]}
        />
      </Panel>
      {open === 'add' ? (
        <NewPerson onClose={close} />
      ) : open === 'invite' ? (
        <Sheet title="Invite someone" onClose={close}>
          <Form<BodyOf<'POST', '/invitations'>>
            initial={{ role: 'kitchen', locations: [place.id] }}
            label="Invite"
            submit={async (body) => setOpen(await call('POST', '/invitations', { body }))}
          >
            <TextField name="email" label="E-mail" type="email" />
            <RightsFields />
          </Form>
        </Sheet>
      ) : open && 'path' in open ? (
        <Sheet title={`A link for ${open.email ?? ''}`} onClose={close}>
          <Copyable
            label="Link"
            about="It works once, within a week. Pass it on yourself if no e-mail arrives."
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
      title="Add with a password"
      about="They can sign in at once. Let them type the password."
      onClose={onClose}
    >
      <Form<BodyOf<'POST', '/staff'>>
        initial={{ role: 'kitchen', locations: [place.id] }}
        label="Add"
        submit={(body) => call('POST', '/staff', { body }).then(onClose)}
      >
        <TextField name="name" label="Name" />
        <TextField name="email" label="E-mail" type="email" />
        <TextField name="password" label="Password" type="password" autoComplete="new-password" />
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
              New password link
            </Action>
            <Action
              ask={`${staff.name} is signed out everywhere, and their API keys end.`}
              run={() => call('DELETE', path)}
              onDone={onClose}
            >
              Remove
            </Action>
          </>
        }
      >
        <TextField name="name" label="Name" />
        <RightsFields />
      </Editor>
    </Sheet>
  );
}
