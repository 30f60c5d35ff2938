// Which folder may import which. Paths are regular expressions, from the root of the project.

const CONTRACT = 'workflows/[a-z/-]*contract\\.ts$';
const ENTRY_POINTS = '(api|gateway|workers)/main\\.ts$';
const EFFECTS = ['application/', 'domain/', 'store/', 'providers/', 'platform/', CONTRACT];
/** Only an edge's main.ts, which opens the connections, may import store/: see `edges-reach-no-store`. */
const EDGE = ['schemas/', 'monitoring/', ...EFFECTS];
const INTERFACES = ['api/', 'application/', 'gateway/', 'schemas/'];

/** Beside itself and libraries, a folder may import `code`, and only the types of `types`. */
const FOLDERS = {
  domain: { code: ['translations/'] },
  translations: { code: [] },
  workflows: { code: ['domain/'], types: ['activities/'] },
  activities: { code: EFFECTS },
  workers: { code: ['activities/', 'monitoring/', ...EFFECTS] },
  application: { code: ['importers/', 'schemas/', ...EFFECTS] },
  api: { code: ['importers/', ...EDGE] },
  gateway: { code: EDGE },
  schemas: { code: ['domain/', 'importers/', 'platform/'] },
  monitoring: { code: ['domain/', 'store/', 'platform/'] },
  store: { code: ['domain/', 'platform/'] },
  providers: { code: ['domain/', 'platform/'] },
  platform: { code: ['domain/(language/phrase|refusal)\\.ts$'], types: ['domain/'] },
  importers: { code: ['domain/'] },
  simulator: { code: ['domain/'], types: INTERFACES },
  cli: {
    code: [ENTRY_POINTS, CONTRACT, 'importers/', 'simulator/', 'domain/', 'platform/'],
    types: INTERFACES,
  },
  web: { code: ['domain/'], types: INTERFACES },
};

/** These may import anything. */
const TOOLING = ['test/', 'bench/', 'scripts/', 'bin/', '[^/]+$'];

/**
 * The files of domain/ that load luxon, directly or through each other. They are listed because a
 * `reachable` rule would also follow `import type`, which loads nothing.
 */
const NEEDS_LUXON =
  '^domain/(calendar|locations/opening|notifications/guest|stock/forecast/.*|purchasing/(delivery-days|reorder|draft|decide|receive)|tables/draft|value-accounts/load|books/closing-check/closing|kitchen/(slots|paper)|orders/checkout/(cart|quote|timing|draft-order))\\.ts$';

const library = (names) => `(^|/)node_modules/(@types/)?(${names})/`;
const anyOf = (paths) => `^(${paths.join('|')})`;

function rulesFor([folder, { code, types = [] }]) {
  const from = { path: `^${folder}/` };
  const direction = {
    name: `${folder}-imports`,
    comment: `${folder}/ may import only: ${['itself', ...code, ...types].join(', ')}.`,
    from,
    to: {
      pathNot: [anyOf([`${folder}/`, ...code, ...types]), 'node_modules/'],
      dependencyTypesNot: ['core'],
    },
  };
  const typesOnly = {
    name: `${folder}-imports-types-only`,
    comment: `${folder}/ may use only \`import type\` for: ${types.join(', ')}.`,
    from,
    to: { path: anyOf(types), pathNot: anyOf(code), preCompilationOnly: false },
  };
  return types.length > 0 ? [direction, typesOnly] : [direction];
}

const rules = [
  ...Object.entries(FOLDERS).flatMap(rulesFor),
  {
    name: 'edges-reach-no-store',
    comment: 'A route or a frame calls a use case in application/.',
    from: { path: '^(api|gateway)/', pathNot: ENTRY_POINTS },
    to: { path: '^store/' },
  },
  {
    name: 'application-knows-no-edge',
    from: { path: '^application/' },
    to: { path: library('express|ws') },
  },
  {
    name: 'screens-stand-apart',
    comment: 'What two screens need belongs in web/shared/.',
    from: { path: '^web/(shared|screens/[^/]+)/' },
    to: { path: '^web/screens/', pathNot: '^web/$1/' },
  },
  {
    name: 'catalogues-stay-on-the-server',
    comment: 'They would be in every bundle. Take a `Translate`, or return a `Phrase`.',
    from: { path: '^(web|workflows)/' },
    to: { path: '^domain/language/catalogues' },
  },
  {
    name: 'no-cycles',
    from: {},
    to: { circular: true },
  },
  {
    name: 'no-unresolved',
    comment: 'An import that cannot be found would pass the other rules unseen.',
    from: { pathNot: anyOf(TOOLING) },
    to: { couldNotResolve: true },
  },
  {
    name: 'no-unlisted-folder',
    comment: 'A new folder needs a row in FOLDERS.',
    from: { pathNot: anyOf([...Object.keys(FOLDERS).map((folder) => `${folder}/`), ...TOOLING]) },
    to: {},
  },
  {
    name: 'domain-is-pure',
    comment:
      'The rules use no Node built-in, and no library but luxon and the one for ICU messages.',
    from: { path: '^domain/' },
    to: { pathNot: ['^(domain|translations)/', library('luxon|intl-messageformat')] },
  },
  {
    name: 'workflows-load-no-luxon',
    comment: 'A file of domain/ that no workflow loads can be added to NEEDS_LUXON.',
    from: { path: '^(workflows|domain)/', pathNot: NEEDS_LUXON },
    to: { path: [NEEDS_LUXON, library('luxon')], preCompilationOnly: false },
  },
  {
    name: 'workflows-load-only-temporal',
    comment:
      'The sandbox has no Node built-ins, and each workflow pays for every library, such as zod.',
    from: { path: '^workflows/' },
    to: {
      pathNot: ['^(workflows|domain)/', library('@temporalio/(workflow|common)')],
      preCompilationOnly: false,
    },
  },
];

module.exports = {
  forbidden: rules.map((rule) => ({ severity: 'error', ...rule })),
  options: {
    exclude: { path: '^(dist|coverage|\\.hotpass)/' },
    doNotFollow: { path: 'node_modules' },
    tsConfig: { fileName: 'tsconfig.json' },
    tsPreCompilationDeps: 'specify',
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'require', 'node', 'default', 'types'],
    },
  },
};
