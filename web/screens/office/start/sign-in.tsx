import type { ReactNode } from 'react';
import { signIn } from '../../../shared/api/staff-api.js';
import { t } from '../../../shared/words/translate.js';
import { TextField } from '../kit/fields.js';
import { Form } from '../kit/form.js';
import { Page } from '../kit/page.js';

interface Props {
  hasEnded: boolean;
  onSignedIn: (token: string) => void;
}

export function SignIn({ hasEnded, onSignedIn }: Props): ReactNode {
  return (
    <main className="doorway">
      <Page title={t('Sign in')} about={hasEnded && t('Your sign-in has ended.')}>
        <Form
          initial={{ email: '', password: '' }}
          label={t('Sign in')}
          submit={async ({ email, password }) => onSignedIn((await signIn(email, password)).token)}
        >
          <TextField name="email" label={t('E-mail')} type="email" autoComplete="username" />
          <TextField
            name="password"
            label={t('Password')}
            type="password"
            autoComplete="current-password"
          />
        </Form>
        <p className="quiet">
          {t('Forgotten your password? A manager can make you a link, under Staff.')}
        </p>
      </Page>
    </main>
  );
}
