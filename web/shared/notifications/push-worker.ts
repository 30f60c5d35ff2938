// A service worker that shows an order's push notifications while its page is closed.
import type { PushNote } from '../../../domain/notifications/push.js';

interface WorkerEvent extends Event {
  data: { json(): PushNote };
  notification: Notification;
  waitUntil(work: Promise<unknown>): void;
}

declare const registration: ServiceWorkerRegistration;
declare const clients: { openWindow(url: string): Promise<unknown> };

addEventListener('push', (event) => {
  const { title, body, url, tag } = (event as WorkerEvent).data.json();
  // Without `renotify`, "ready" would replace "delayed" in silence.
  const options = { body, tag, data: url, renotify: true };
  (event as WorkerEvent).waitUntil(registration.showNotification(title, options));
});

addEventListener('notificationclick', (event) => {
  const { notification } = event as WorkerEvent;
  notification.close();
  (event as WorkerEvent).waitUntil(clients.openWindow(String(notification.data)));
});
