/** How the owner's own books name the journal's accounts. */
export interface Accounting {
  /** A code for `sales` serves `sales:Drinks` too, unless that has its own. */
  codes: { account: string; code: string }[];
  /** Xero wants a tax rate on every line. Tax has lines of its own, so this names the rate that adds none. */
  noTaxRate?: string;
}

export function codeOf(account: string, { codes }: Accounting = { codes: [] }): string | undefined {
  const [family] = account.split(':');
  const find = (wanted?: string): string | undefined =>
    codes.find((each) => each.account === wanted)?.code;
  return find(account) ?? find(family);
}
