/** The part of Square's Web Payments SDK in use. Its types package installs a second TypeScript. */
export interface Payments {
  setLocale: (locale: string) => Promise<unknown>;
  card: () => Promise<Attached & { tokenize: (details: Verification) => Promise<TokenResult> }>;
  verifyBuyer: (
    source: string,
    details: Pick<Verification, 'billingContact'> & {
      intent: 'CHARGE';
      amount: string;
      currencyCode: string;
    },
  ) => Promise<{ token: string } | null>;
  paymentRequest: (options: Charge) => PaymentRequest;
  applePay: (request: PaymentRequest) => Promise<Wallet>;
  googlePay: (request: PaymentRequest) => Promise<Wallet & Attached>;
}

export type TokenResult =
  | { status: 'OK'; token: string }
  | { status: 'Error' | 'Invalid' | 'Unknown' | 'Abort' | 'Cancel' };

export type Verification = {
  billingContact: { givenName?: string; email?: string };
  customerInitiated: boolean;
  sellerKeyedIn: boolean;
} & ({ intent: 'STORE' } | { intent: 'CHARGE'; amount: string; currencyCode: string });

export interface Wallet {
  tokenize: () => Promise<TokenResult>;
  destroy: () => Promise<boolean>;
}

interface Attached {
  attach: (element: HTMLElement, options?: { buttonSizeMode: 'fill' }) => Promise<void>;
  destroy: () => Promise<boolean>;
}

interface Charge {
  countryCode: string;
  currencyCode: string;
  total: { amount: string; label: string };
}

interface PaymentRequest {
  update: (options: Partial<Charge>) => boolean;
}

interface Square {
  payments: (applicationId: string, locationId: string) => Payments;
}

declare global {
  interface Window {
    Square?: Square;
  }
}

let loading: Promise<Square> | undefined;

/** A load that failed is forgotten, so that the next call tries again. */
export function loadSquare(source: string): Promise<Square> {
  return (loading ??= new Promise((resolve, reject) => {
    const script = document.createElement('script');
    const end = (): void => {
      if (window.Square) {
        resolve(window.Square);
        return;
      }
      loading = undefined;
      script.remove();
      // Not translated: it is never shown.
      reject(new Error(`${source} did not load.`));
    };
    script.addEventListener('load', end);
    script.addEventListener('error', end);
    script.src = source;
    document.head.append(script);
  }));
}
