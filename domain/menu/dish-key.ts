/** The form in which two names for a dish are compared: case and spacing do not count. */
export function dishKey(name: string): string {
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[‘’]/g, "'")
    .replace(/[“”]/g, '"')
    .replace(/[‐–—]/g, '-')
    .replace(/\s+/g, '');
}

/** The same for a dish within its category. */
export function nameKey({ category, name }: { category?: string | null; name: string }): string {
  return `${dishKey(category ?? '')} ${dishKey(name)}`;
}
