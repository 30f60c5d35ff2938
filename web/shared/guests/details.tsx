import { Button, Checkbox, Textarea, TextInput } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import type { AccountView } from '../../../schemas/account.js';
import { isSamePlace } from '../../../domain/guests/contact.js';
import { call, signOut } from '../api/client.js';
import type { BodyOf } from '../api/contract.js';
import { fieldsOf } from '../format/form.js';
import { Failure } from '../theme/failure.js';
import { Confirm } from '../theme/sheet.js';
import { t } from '../words/translate.js';
import type { Session } from './session.js';

export function Details({
  token,
  account,
  session,
}: {
  token: string;
  account: AccountView;
  session: Session;
}): ReactNode {
  const [isErasing, setErasing] = useState(false);
  const saving = useMutation({
    mutationFn({ name, phone, addresses = '', emailMe }: Record<string, string | undefined>) {
      const texts = addresses
        .split('\n')
        .map((text) => text.trim())
        .filter(Boolean);
      // An address that only gained a flat number keeps its postcode and position.
      const kept = texts.map((text) => ({
        ...(account.addresses.find((saved) => saved.text === text) ??
          account.addresses.find((saved) => isSamePlace(saved.text, text))),
        text,
      }));
      return call('PUT', '/account', {
        token,
        body: {
          name,
          phone: phone ?? null,
          addresses: kept,
          preferences: { email: emailMe !== undefined },
        } as BodyOf<'PUT', '/account'>,
      });
    },
    onSuccess: (saved) => session.start({ token, account: saved }),
  });
  const exporting = useMutation({
    mutationFn: () => call('GET', '/account/export', { token }),
    onSuccess: download,
  });
  const erasing = useMutation({
    mutationFn: () => call('DELETE', '/account', { token }),
    onSuccess: () => session.end('erased'),
  });
  const leaving = useMutation({
    mutationFn: () => signOut(token),
    onSettled: () => session.end('signed_out'),
  });

  return (
    <>
      <form onSubmit={(event) => saving.mutate(fieldsOf(event))} onChange={() => saving.reset()}>
        <p className="quiet">{account.email}</p>
        <TextInput
          name="name"
          label={t('Your name')}
          size="md"
          defaultValue={account.name}
          required
          withAsterisk={false}
        />
        <TextInput
          name="phone"
          type="tel"
          label={t('Phone')}
          size="md"
          defaultValue={account.phone ?? ''}
        />
        <Textarea
          name="addresses"
          label={t('Saved addresses, one on each line')}
          size="md"
          defaultValue={account.addresses.map(({ text }) => text).join('\n')}
        />
        <Checkbox
          name="emailMe"
          label={t('E-mail me about my orders')}
          size="md"
          defaultChecked={account.preferences.email}
        />
        <Failure error={saving.error ?? exporting.error} />
        <Button type="submit" size="lg" loading={saving.isPending}>
          {saving.isSuccess ? t('Saved') : t('Save')}
        </Button>
      </form>
      <Button
        variant="default"
        size="md"
        loading={leaving.isPending}
        onClick={() => leaving.mutate()}
      >
        {t('Sign out')}
      </Button>
      <Button
        variant="default"
        size="md"
        loading={exporting.isPending}
        onClick={() => exporting.mutate()}
      >
        {t('Download my data')}
      </Button>
      <Button variant="default" size="md" onClick={() => setErasing(true)}>
        {t('Erase my account')}
      </Button>
      {isErasing && (
        <Confirm
          title={t('Erase my account')}
          text={
            <>
              <p className="description">
                {t(
                  'Your account and contact details are erased for good. The restaurant keeps the amounts, without your name.',
                )}
              </p>
              <Failure error={erasing.error} />
            </>
          }
          yes={t('Yes, erase it')}
          no={t('Close')}
          isBusy={erasing.isPending}
          onYes={() => erasing.mutate()}
          onClose={() => setErasing(false)}
        />
      )}
    </>
  );
}

function download(data: object): void {
  const href = URL.createObjectURL(
    new Blob([JSON.stringify(data, null, 2)], { type: 'application/json' }),
  );
  Object.assign(document.createElement('a'), { href, download: 'my-data.json' }).click();
  URL.revokeObjectURL(href);
}
