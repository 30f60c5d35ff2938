import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { call } from '../../../shared/api/client.js';
import { Kept } from '../../../shared/api/storage.js';
import { t } from '../../../shared/words/translate.js';
import { TextField } from '../kit/fields.js';
import { Form } from '../kit/form.js';
import { Loaded, Page } from '../kit/page.js';
import { ROLES } from '../words.js';

interface Props {
  token: string;
  onSignedIn: (token: string) => void;
}

export function Invited({ token, onSignedIn }: Props): ReactNode {
  const reading = useQuery({
    queryKey: ['invitation', token],
    queryFn: () =>
      call('POST', '/invitations/read', {
        body: { token },
        isSentOnce: true,
      }),
    meta: { isEdited: true },
  });

  async function accept(values: { password: string; name?: string }): Promise<void> {
    const session = await call('POST', '/invitations/accept', {
      body: { token, ...values },
    });
    if (reading.data?.role !== 'courier') {
      onSignedIn(session.token);
      return;
    }
    new Kept<string | null>('token.courier', null).write(session.token);
    location.replace('/courier');
  }

  return (
    <main className="doorway">
      <Page title={t('Welcome to Hotpass')}>
        <Loaded reading={reading}>
          {({ email, role, staffId }) => (
            <Form
              initial={{}}
              label={staffId ? t('Set password') : t('Create my account')}
              submit={accept}
            >
              <p>
                {staffId
                  ? t(email ? 'Choose a new password for {email}.' : 'Choose a new password.', {
                      email,
                    })
                  : t(email ? 'Your role is {role} for {email}.' : 'Your role is {role}.', {
                      role: ROLES[role],
                      email,
                    })}
              </p>
              {!staffId && <TextField name="name" label={t('Your name')} autoComplete="name" />}
              {!email && (
                <TextField name="email" label={t('E-mail')} type="email" autoComplete="username" />
              )}
              <TextField
                name="password"
                label={t('Password')}
                description={t('Eight characters or more.')}
                type="password"
                autoComplete="new-password"
              />
            </Form>
          )}
        </Loaded>
        {reading.error && <Link to="/">{t('Sign in instead')}</Link>}
      </Page>
    </main>
  );
}
