import { Button, Stack, Text, Title } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import type { PageData } from '../../../api/pages/page-data.js';
import { ApiError, call } from '../../shared/api/client.js';
import { say } from '../../shared/notifications/guest-words.js';
import { Masthead } from '../../shared/menu/masthead.js';
import { mount } from '../../shared/theme/mount.js';
import { words } from '../../shared/words/words.js';
import '../../shared/menu/menu.css';
import '../../shared/theme/sheet.css';

const { unsubscribe: phrases } = say;

function Unsubscribe({ location: place }: PageData): ReactNode {
  const [state, setState] = useState<'question' | 'stopped' | 'resumed'>('question');
  const isStopped = state === 'stopped';
  const { mutate, isPending, error } = useMutation({
    mutationFn: () =>
      call(
        isStopped ? 'DELETE' : 'POST',
        `/opt-outs/${encodeURIComponent(location.hash.slice(1))}`,
      ),
    onSuccess: () => setState(isStopped ? 'resumed' : 'stopped'),
  });

  return (
    <>
      <Masthead location={place} isOffline={false} />
      <main className="page">
        <Stack mt="xl" maw={440} mx="auto">
          <Title order={2}>{phrases.title}</Title>
          <Text role="status">{phrases[state]}</Text>
          {error && (
            <p role="alert" className="notice">
              {error instanceof ApiError && error.isFinal ? phrases.badLink : words.refusals.other}
            </p>
          )}
          <Button
            size="lg"
            variant={isStopped ? 'default' : 'filled'}
            loading={isPending}
            onClick={() => mutate()}
          >
            {isStopped ? phrases.resume : phrases.stop}
          </Button>
        </Stack>
      </main>
    </>
  );
}

mount(Unsubscribe);
