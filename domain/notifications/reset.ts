import type { Language } from '../guests/contact.js';
import { MINUTE } from '../time.js';
import type { Message } from './notification.js';

export const RESET_LIFETIME = 30 * MINUTE;

/** Names the account by its id, since it enters a workflow's history. */
export interface ResetRequest {
  id: string;
  locationId: string;
  /** Null where the address has none. */
  accountId: string | null;
  language: Language;
}

/** Anyone can have this sent to any address, so it holds no word that a guest chose. */
export function resetMessage(language: Language, locationName: string): Message {
  const minutes = RESET_LIFETIME / MINUTE;
  switch (language) {
    case 'en':
      return {
        subject: `Your password at ${locationName}`,
        text: [
          `Open this link to choose a new password. It works once, within ${minutes} minutes.`,
          'If you did not ask for it, ignore this message. Your password stays as it is.',
        ].join('\n\n'),
      };
    case 'es':
      return {
        subject: `Tu contraseña en ${locationName}`,
        text: [
          `Abre este enlace para elegir una contraseña nueva. Sirve una sola vez y caduca en ${minutes} minutos.`,
          'Si no lo has pedido, ignora este mensaje. Tu contraseña no cambia.',
        ].join('\n\n'),
      };
  }
}
