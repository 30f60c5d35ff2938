import type { Language } from '../guests/contact.js';
import { translatorFor } from '../language/catalogues.js';
import { MINUTE } from '../time.js';
import type { Message } from './notification.js';

export const RESET_LIFETIME = 30 * MINUTE;

/** Names the account by its id, since it enters a workflow's history. */
export interface ResetRequest {
  id: string;
  locationId: string;
  /** Null if no account has the e-mail address. */
  accountId: string | null;
  language: Language;
}

/** Anyone can have this sent to any address, so it holds no word that a guest chose. */
export function resetMessage(language: Language, locationName: string): Message {
  const t = translatorFor(language);
  return {
    subject: t('Your password at {restaurant}', { restaurant: locationName }),
    text: [
      t('Open this link to choose a new password. It works once, within {minutes} minutes.', {
        minutes: RESET_LIFETIME / MINUTE,
      }),
      t('If you did not ask for it, ignore this message. Your password stays as it is.'),
    ].join('\n\n'),
  };
}
