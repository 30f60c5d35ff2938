import { Anchor, Button, Container, Stack, Text, TextInput, Title } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import type { PublicLocation } from '../../../api/pages/page-data.js';
import type { Device } from '../../../domain/staff/access.js';
import { pair, signIn, StaffApi } from '../api/staff-api.js';
import { fieldsOf } from '../format/form.js';
import { t } from '../words/translate.js';

const WORDS = {
  kitchen: { title: t('Pair this kitchen screen'), name: t('kitchen screen') },
  counter: { title: t('Pair this counter screen'), name: t('counter screen') },
  kiosk: { title: t('Pair this kiosk screen'), name: t('kiosk screen') },
};

interface Props {
  location: PublicLocation;
  role: Device['role'];
  onPaired: (token: string) => void;
}

export function PairingForm({ location, role, onPaired }: Props): ReactNode {
  const [hasCode, setHasCode] = useState(true);
  const pairing = useMutation({
    async mutationFn({
      code = '',
      email = '',
      password = '',
      name = '',
    }: Record<string, string | undefined>) {
      if (hasCode) return pair(location.id, code, role);
      // The manager's own token is used for this one call, and is not kept on the tablet.
      const manager = new StaffApi(location.id, (await signIn(email, password)).token);
      return pair(location.id, (await manager.addDevice({ name, role })).code, role);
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
          {hasCode ? (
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
              <TextInput
                name="name"
                label={t('A name for this screen')}
                defaultValue={WORDS[role].name}
                size="md"
                required
              />
              <TextInput
                name="email"
                label={t('Manager’s e-mail')}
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
            {t('Pair')}
          </Button>
          <Anchor
            component="button"
            type="button"
            underline="always"
            onClick={() => {
              setHasCode(!hasCode);
              pairing.reset();
            }}
          >
            {hasCode ? t('I am a manager, and have no code') : t('I have a code')}
          </Anchor>
        </Stack>
      </form>
    </Container>
  );
}
