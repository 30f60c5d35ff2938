const PARAMETERS = [
  'dryRun',
  'draft',
  'encoding',
  'decimalMark',
  'dateOrder',
  'taxIncluded',
  'measures',
] as const;

type Options = Partial<Record<(typeof PARAMETERS)[number], string | boolean>> & {
  column?: string[];
};

/** An import command's flags, as the API's parameters of the same names. */
export function importQuery({ column = [], ...options }: Options): string {
  const query = new URLSearchParams(column.map((choice): [string, string] => ['column', choice]));
  for (const name of PARAMETERS)
    if (options[name] !== undefined) query.set(name, String(options[name]));
  return query.toString();
}
