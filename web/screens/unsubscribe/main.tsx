import { Button, Stack, Text, Title } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import type { PageData } from '../../../api/pages/page-data.js';
import { ApiError, call } from '../../shared/api/client.js';
import { Masthead } from '../../shared/menu/masthead.js';
import { mount } from '../../shared/theme/mount.js';
import { t } from '../../shared/words/translate.js';
import '../../shared/menu/menu.css';
import '../../shared/theme/sheet.css';

const STATES = {
  question: t(
    'Stop them for this address? You can still order, and follow each order on its page.',
  ),
  stopped: t('Done. We send no more e-mails about orders to this address.'),
  resumed: t('Done. We will e-mail you about your orders again.'),
};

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
          <Title order={2}>{t('E-mails about orders')}</Title>
          <Text role="status">{STATES[state]}</Text>
          {error && (
            <p role="alert" className="notice">
              {error instanceof ApiError && error.isFinal
                ? t('This link is incomplete. Open it again from the e-mail.')
                : t(
                    'That did not work, and nothing was charged. Check your details, and try again.',
                  )}
            </p>
          )}
          <Button
            size="lg"
            variant={isStopped ? 'default' : 'filled'}
            loading={isPending}
            onClick={() => mutate()}
          >
            {isStopped ? t('Send them again') : t('Stop these e-mails')}
          </Button>
        </Stack>
      </main>
    </>
  );
}

mount(Unsubscribe);
