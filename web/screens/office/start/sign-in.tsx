import type { ReactNode } from 'react';
import { signIn } from '../../../shared/api/staff-api.js';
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
      <Page title="Sign in" about={hasEnded && 'Your sign-in has ended.'}>
        <Form
          initial={{ email: '', password: '' }}
          label="Sign in"
          submit={async ({ email, password }) => onSignedIn((await signIn(email, password)).token)}
        >
          <TextField name="email" label="E-mail" type="email" autoComplete="username" />
          <TextField
            name="password"
            label="Password"
            type="password"
            autoComplete="current-password"
          />
        </Form>
        <p className="quiet">
          Forgotten your password? A manager can make you a link, under Staff.
        </p>
      </Page>
    </main>
  );
}
