import type { ReactNode } from 'react';
import type { NotificationView } from '../../../schemas/notifications.js';
import { whenIn } from '../../shared/format/time.js';
import { sentTo, STATUS_NAMES } from '../../shared/notifications/staff-words.js';

interface Props {
  notification: NotificationView;
  timeZone: string;
  now: number;
}

export function NotificationRow({ notification, timeZone, now }: Props): ReactNode {
  const { subject, text, status, reason, language, createdAt } = notification;
  return (
    <li>
      <details>
        <summary>
          <strong lang={language}>{subject}</strong>
          <span className="tag" data-status={status}>
            {STATUS_NAMES[status]}
          </span>
          <small>
            <time dateTime={createdAt}>{whenIn(timeZone, createdAt, now)}</time> ·{' '}
            {sentTo(notification)}
            {reason && ` · ${reason}`}
          </small>
        </summary>
        <p lang={language}>{text}</p>
      </details>
    </li>
  );
}
