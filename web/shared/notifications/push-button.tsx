import { Button } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { call } from '../api/client.js';
import type { BodyOf } from '../api/contract.js';
import { useKept } from '../api/storage.js';
import { t } from '../words/translate.js';
import { useChannels } from './use-channels.js';

const WAIT_MS = 20_000;

export function PushButton({ orderId, token }: { orderId: string; token: string }): ReactNode {
  const key = useChannels()?.pushKey;
  const [id, setId] = useKept<string | null>(`push.${orderId}`, null);
  const path = `/orders/${orderId}/push-subscriptions` as const;
  const toggling = useMutation({
    async mutationFn(publicKey: string) {
      if (id !== null) return call('DELETE', `${path}/${id}`, { token }).then(() => null);
      // Not translated: it is never shown.
      if ((await Notification.requestPermission()) !== 'granted') throw new Error('Not allowed');
      const body = (await inTime(subscribe(publicKey))).toJSON() as BodyOf<'POST', typeof path>;
      return (await call('POST', path, { token, body })).id;
    },
    onSuccess: (now) => setId(now),
  });
  if (!key || !('PushManager' in window) || !('serviceWorker' in navigator)) return null;

  return (
    <>
      <Button
        size="md"
        variant={id === null ? 'filled' : 'default'}
        loading={toggling.isPending}
        onClick={() => toggling.mutate(key)}
      >
        {id === null ? t('Notify me on this device') : t('Stop notifying me')}
      </Button>
      {id !== null && (
        <output className="quiet">{t('We will notify you, also with this page closed.')}</output>
      )}
      {toggling.isError && (
        <p role="alert" className="notice">
          {t('That did not work. Check that your browser allows notifications from this site.')}
        </p>
      )}
    </>
  );
}

async function subscribe(applicationServerKey: string): Promise<PushSubscription> {
  await navigator.serviceWorker.register('/push.js', { scope: '/track/' });
  const { pushManager } = await navigator.serviceWorker.ready;
  const options = { userVisibleOnly: true, applicationServerKey };
  try {
    return await pushManager.subscribe(options);
  } catch (error) {
    // A subscription under a key that the site has since replaced stands in the way of a new one.
    if (!(error instanceof DOMException && error.name === 'InvalidStateError')) throw error;
    await (await pushManager.getSubscription())?.unsubscribe();
    return pushManager.subscribe(options);
  }
}

/** A browser that cannot reach its push service never answers. */
function inTime<T>(work: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    // Not translated: it is never shown.
    setTimeout(() => reject(new Error('No answer')), WAIT_MS);
    work.then(resolve, reject);
  });
}
