// Compiles the source to dist/, and bundles the workflows and the screens. It checks no types.
// With --if-changed, does nothing where dist/ was built from the same source.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { copyFile, mkdir, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const STAMP = 'dist/.built-from';
const SETTINGS = [
  'package.json',
  'package-lock.json',
  'tsconfig.json',
  'vite.config.js',
  'scripts/build.mjs',
];

const { include, compilerOptions } = JSON.parse(readFileSync('tsconfig.json', 'utf8'));
const sources = include.filter(existsSync).flatMap(filesUnder).sort();
const fingerprint = fingerprintOf([...SETTINGS, ...sources, ...filesUnder('web')]);
const isCurrent = existsSync(STAMP) && readFileSync(STAMP, 'utf8') === fingerprint;

if (!isCurrent || !process.argv.includes('--if-changed')) await build();

async function build() {
  console.error('Building Hotpass');
  await rm('dist', { recursive: true, force: true });
  await Promise.all(sources.filter((file) => !file.endsWith('.d.ts')).map(emit));
  await Promise.all([bundleWorkflows(), bundleScreens()]);
  // Written last, so that a build that failed or was interrupted is done again.
  await writeFile(STAMP, fingerprint);
}

async function emit(source) {
  const target = path.join('dist', source.replace(/\.ts$/, '.js'));
  await mkdir(path.dirname(target), { recursive: true });
  if (!source.endsWith('.ts')) return copyFile(source, target);

  const { transformFile } = await import('@swc/core');
  const { code, map } = await transformFile(source, {
    swcrc: false,
    sourceMaps: true,
    sourceFileName: path.relative(path.dirname(target), source),
    jsc: {
      parser: { syntax: 'typescript' },
      target: compilerOptions.target,
      transform: { verbatimModuleSyntax: compilerOptions.verbatimModuleSyntax },
      experimental: { keepImportAttributes: true },
    },
  });
  await writeFile(target, `${code}//# sourceMappingURL=${path.basename(target)}.map\n`);
  await writeFile(`${target}.map`, map);
}

async function bundleWorkflows() {
  const { bundleWorkflowCode, DefaultLogger } = await import('@temporalio/worker');
  const { code } = await bundleWorkflowCode({
    workflowsPath: path.resolve('dist/workflows/index.js'),
    workflowInterceptorModules: [path.resolve('dist/workflows/interceptors.js')],
    // Loaded once for all runs, not for each. They keep no state in module scope, which is frozen.
    preloadModules: ['index', 'interceptors'].map((name) =>
      path.resolve(`dist/workflows/${name}.js`),
    ),
    logger: new DefaultLogger('WARN'),
  });
  await writeFile('dist/workflow-bundle.js', code);
}

async function bundleScreens() {
  // Jest sets NODE_ENV, which would put React's development build into the screens.
  process.env.NODE_ENV = 'production';
  const { build } = await import('vite');
  await build();
}

function filesUnder(entry) {
  if (!statSync(entry).isDirectory()) return [entry];
  return readdirSync(entry)
    .filter((name) => !name.startsWith('.'))
    .flatMap((name) => filesUnder(path.join(entry, name)));
}

function fingerprintOf(files) {
  const hash = createHash('sha256');
  for (const file of files) hash.update(`\0${file}\0`).update(readFileSync(file));
  return hash.digest('hex');
}
