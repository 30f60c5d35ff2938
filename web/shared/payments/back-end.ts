import type { CardFields } from '../../../application/payments/card-fields.js';
import { t } from '../words/translate.js';

export type HostedSetup = Exclude<CardFields, { provider: 'sandbox' }>;

/** What a card is wanted for. A bank may be asked to approve exactly this. */
export interface Purpose {
  amount: number;
  currency: string;
  /** It is to be saved first, and charged as a saved card. */
  isKept?: boolean;
  /** A cashier types it in. */
  isKeyedIn?: boolean;
  name?: string;
  email?: string;
}

export interface Fields {
  tokenize: (purpose: Purpose) => Promise<string>;
  destroy: () => void;
}

export interface WalletOffer {
  amount: number;
  currency: string;
  timeZone: string;
  payee: string;
  /** Called on tap. Returns a callback for the token, or null if the wallet must not open. */
  begin: () => ((token: Promise<string>) => void) | null;
}

export interface Wallets {
  setAmount: (amount: number) => void;
  destroy: () => void;
}

/** A provider's script. Card numbers stay in its frames; only tokens come out. */
export interface BackEnd {
  mountFields: (element: HTMLElement) => Promise<Fields>;
  /** Apple Pay and Google Pay, where the device has them. Null if there is neither. */
  mountWallets: (element: HTMLElement, offer: WalletOffer) => Promise<Wallets | null>;
}

/** Its message is for the guest, in their language. */
export class CardError extends Error {}

const LOAD_MS = 20_000;

/** A script that neither arrives nor fails must not leave the guest waiting for ever. */
export function loaded<Value>(loading: Promise<Value>): Promise<Value> {
  return new Promise((resolve, reject) => {
    const fail = (cause?: unknown): void =>
      reject(new CardError(t('The card form did not load. Check your connection.'), { cause }));
    setTimeout(fail, LOAD_MS);
    loading.then(resolve, fail);
  });
}
