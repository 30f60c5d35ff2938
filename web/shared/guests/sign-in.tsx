import { Button, TextInput } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { call } from '../api/client.js';
import type { BodyOf } from '../api/contract.js';
import { fieldsOf } from '../format/form.js';
import { Failure } from '../theme/failure.js';
import { language } from '../words/words.js';
import { t } from '../words/translate.js';
import type { Session } from './session.js';

const STEPS = {
  signIn: { path: '/accounts/tokens', submit: t('Sign in'), link: t('Sign in') },
  signUp: { path: '/accounts', submit: t('Create an account'), link: t('Create an account') },
  forgot: {
    path: '/accounts/password-resets',
    submit: t('Send me a link'),
    link: t('Forgot your password?'),
  },
  reset: { path: '/accounts/password', submit: t('Save'), link: '' },
} as const;

export function SignIn({
  session,
  locationId,
}: {
  session: Session;
  locationId: string;
}): ReactNode {
  const [step, setStep] = useState<keyof typeof STEPS>(session.resetToken ? 'reset' : 'signIn');
  const extras = {
    signIn: {},
    signUp: {},
    forgot: { location: locationId, language },
    reset: { resetToken: session.resetToken },
  }[step];
  const sending = useMutation({
    mutationFn: (fields: object) =>
      call('POST', STEPS[step].path, {
        body: { ...fields, ...extras } as BodyOf<'POST', (typeof STEPS)[typeof step]['path']>,
        isSentOnce: STEPS[step].path === '/accounts/tokens',
      }),
    onSuccess: (answer) => answer && session.start(answer),
  });
  const isNewPassword = step === 'signUp' || step === 'reset';

  return (
    <form onSubmit={(event) => sending.mutate(fieldsOf(event))}>
      <p className="quiet">
        {t('You need no account to order. One keeps your details and past orders.')}
      </p>
      {step === 'signUp' && (
        <TextInput
          name="name"
          label={t('Your name')}
          size="md"
          autoComplete="name"
          required
          withAsterisk={false}
        />
      )}
      {step !== 'reset' && (
        <TextInput
          name="email"
          type="email"
          label={t('E-mail')}
          size="md"
          autoComplete="email"
          required
          withAsterisk={false}
        />
      )}
      {step !== 'forgot' && (
        <TextInput
          name="password"
          type="password"
          label={isNewPassword ? t('New password, 8 characters or more') : t('Password')}
          size="md"
          minLength={8}
          autoComplete={isNewPassword ? 'new-password' : 'current-password'}
          required
          withAsterisk={false}
        />
      )}
      <Failure error={sending.error} />
      {step === 'forgot' && sending.isSuccess && (
        <p role="status" className="notice">
          {t('If there is an account for that address, a link is on its way.')}
        </p>
      )}
      <Button type="submit" size="lg" loading={sending.isPending}>
        {STEPS[step].submit}
      </Button>
      {(['signIn', 'signUp', 'forgot'] as const)
        .filter((other) => other !== step)
        .map((other) => (
          <Button
            key={other}
            variant="default"
            size="md"
            onClick={() => {
              setStep(other);
              sending.reset();
            }}
          >
            {STEPS[other].link}
          </Button>
        ))}
    </form>
  );
}
