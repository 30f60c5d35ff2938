import { Anchor, Button, Container, Stack, Text, TextInput, Title } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import type { PublicLocation } from '../../../api/pages/page-data.js';
import { may, type Device } from '../../../domain/staff/access.js';
import { pair, signIn, StaffApi } from '../api/staff-api.js';
import { fieldsOf } from '../format/form.js';
import { t } from '../words/translate.js';

const WORDS = {
  kitchen: { title: t('Pair this kitchen screen'), name: t('kitchen screen') },
  counter: { title: t('Pair this counter screen'), name: t('counter screen') },
  kiosk: { title: t('Pair this kiosk screen'), name: t('kiosk screen') },
};

const WAYS = [
  ['code', t('I have a code')],
  ['manager', t('I am a manager, and have no code')],
  ['self', t('Sign in as myself')],
] as const;
type Way = (typeof WAYS)[number][0];

interface Props {
  location: PublicLocation;
  role: Device['role'];
  onPaired: (token: string) => void;
}

export function PairingForm({ location, role, onPaired }: Props): ReactNode {
  const [way, setWay] = useState<Way>('code');
  const pairing = useMutation({
    async mutationFn({
      code = '',
      email = '',
      password = '',
      name = '',
    }: Record<string, string | undefined>) {
      if (way === 'code') return pair(location.id, code, role);
      const person = new StaffApi(location.id, (await signIn(email, password)).token);
      // A manager's own token is used for this one call, and is not kept on the tablet.
      if (way === 'manager')
        return pair(location.id, (await person.addDevice({ name, role })).code, role);
      if (may(await person.me(), role === 'kitchen' ? 'cook' : 'take_payments', location.id))
        return person;
      throw new Error(t('Your role does not work at this screen. Ask a manager.'));
    },
    onSuccess: ({ token }) => onPaired(token),
  });
  const error = pairing.error?.message;

  return (
    <Container component="main" size={440} pt="12vh">
      <form onSubmit={(event) => pairing.mutate(fieldsOf(event))}>
        <Stack>
          <Text c="dimmed">{location.name}</Text>
          <Title order={1}>{WORDS[role].title}</Title>
          {way === 'code' ? (
            <TextInput
              name="code"
              label={t('Pairing code')}
              description={t('A manager gets one in the office, under Screens and tables.')}
              size="xl"
              autoCapitalize="characters"
              autoComplete="off"
              required
              error={error}
            />
          ) : (
            <>
              {way === 'manager' && (
                <TextInput
                  name="name"
                  label={t('A name for this screen')}
                  defaultValue={WORDS[role].name}
                  size="md"
                  required
                />
              )}
              <TextInput
                name="email"
                label={t(way === 'manager' ? 'Manager’s e-mail' : 'E-mail')}
                type="email"
                size="md"
                required
              />
              <TextInput
                name="password"
                label={t('Password')}
                type="password"
                autoComplete="off"
                size="md"
                required
                error={error}
              />
            </>
          )}
          <Button type="submit" size="lg" loading={pairing.isPending}>
            {t(way === 'self' ? 'Sign in' : 'Pair')}
          </Button>
          {WAYS.filter(([other]) => other !== way && (other !== 'self' || role !== 'kiosk')).map(
            ([other, label]) => (
              <Anchor
                key={other}
                component="button"
                type="button"
                underline="always"
                onClick={() => {
                  setWay(other);
                  pairing.reset();
                }}
              >
                {label}
              </Anchor>
            ),
          )}
        </Stack>
      </form>
    </Container>
  );
}
