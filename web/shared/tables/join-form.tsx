import { Button, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { call } from '../api/client.js';
import { Kept } from '../api/storage.js';
import { useAttempt } from '../api/use-attempt.js';
import { Failure } from '../theme/failure.js';
import { t } from '../words/translate.js';
import './check.css';

/** The check that this phone joined last at a location. */
export function joinedAt(locationId: string): Kept<{ id: string; accessToken: string } | null> {
  return new Kept(`check.${locationId}`, null);
}

/** Asks for a check's code, and goes to that check. */
export function JoinForm({
  locationId,
  code = '',
}: {
  locationId: string;
  code?: string;
}): ReactNode {
  const [typed, setTyped] = useState(code);
  const joining = useAttempt(
    () =>
      call('POST', `/locations/${locationId}/check-tokens`, {
        body: { code: typed },
        isSentOnce: true,
      }),
    (joined) => {
      joinedAt(locationId).write(joined);
      location.assign(`/check/${joined.id}`);
    },
  );
  return (
    <form
      className="check-body"
      onSubmit={(event) => {
        event.preventDefault();
        joining.send();
      }}
    >
      <TextInput
        data-autofocus
        label={t('Your check’s code')}
        description={t('Your waiter has it, and it is on the bill.')}
        size="lg"
        required
        withAsterisk={false}
        autoCapitalize="characters"
        autoComplete="off"
        maxLength={30}
        value={typed}
        onChange={({ target }) => setTyped(target.value)}
      />
      <Failure error={joining.error} />
      <Button type="submit" size="lg" mb="md" loading={joining.isPending}>
        {t('Open the check')}
      </Button>
    </form>
  );
}
