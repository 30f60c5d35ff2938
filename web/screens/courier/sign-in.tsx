import { Button, TextInput } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { signIn } from '../../shared/api/staff-api.js';
import { fieldsOf } from '../../shared/format/form.js';
import { Failure } from '../../shared/theme/failure.js';
import { t } from '../../shared/words/translate.js';

export function SignIn({ onSignedIn }: { onSignedIn: (token: string) => void }): ReactNode {
  const signing = useMutation({
    mutationFn: ({ email = '', password = '' }: Record<string, string | undefined>) =>
      signIn(email, password),
    onSuccess: ({ token }) => onSignedIn(token),
  });
  return (
    <form className="stop" onSubmit={(event) => signing.mutate(fieldsOf(event))}>
      <p className="quiet">{t('Sign in with the account that your manager made for you.')}</p>
      <TextInput
        name="email"
        type="email"
        label={t('E-mail')}
        size="lg"
        autoComplete="username"
        required
        withAsterisk={false}
      />
      <TextInput
        name="password"
        type="password"
        label={t('Password')}
        size="lg"
        autoComplete="current-password"
        required
        withAsterisk={false}
      />
      <Failure error={signing.error} />
      <Button type="submit" size="xl" loading={signing.isPending}>
        {t('Sign in')}
      </Button>
    </form>
  );
}
