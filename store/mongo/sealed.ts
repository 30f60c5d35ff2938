import type { Keyring } from '../../platform/keyring.js';

/** A document whose secret fields are kept as one encrypted text. */
export type Sealed<T, Secret extends keyof T> = Omit<T, Secret> & { sealed: string };

export function unsealed<T, Secret extends keyof T>(
  keys: Keyring,
  { sealed, ...open }: Sealed<T, Secret>,
): T {
  return { ...open, ...(keys.unseal(sealed) as Pick<T, Secret>) } as T;
}
