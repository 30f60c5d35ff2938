// Removes from node_modules what this machine can never load. `npm ci` brings it all back.
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const MODULES = fileURLToPath(new URL('../node_modules', import.meta.url));
const BRIDGE = '@temporalio/core-bridge';

const needless = [
  ...otherPlatformsOfTemporal(),
  // The Rust source of the binary that is kept.
  `${BRIDGE}/sdk-core`,
  // Square's SDK brings its whole predecessor.
  'square/legacy',
  'square-legacy',
  ...unusedFontFiles(),
];
for (const entry of needless) rmSync(path.join(MODULES, entry), { recursive: true, force: true });

function otherPlatformsOfTemporal() {
  const { getPrebuiltTargetName } = createRequire(import.meta.url)(`${BRIDGE}/common.js`);
  return entriesOf(`${BRIDGE}/releases`).filter(
    (entry) => path.basename(entry) !== getPrebuiltTargetName(),
  );
}

/** PDFs use one upright file of each slice of a font: see providers/pdf/families.ts. */
function unusedFontFiles() {
  return ['@fontsource', '@fontsource-variable']
    .flatMap(entriesOf)
    .flatMap((font) => entriesOf(`${font}/files`))
    .filter((file) => !/-(400-normal\.woff|wght-normal\.woff2)$/.test(file));
}

function entriesOf(folder) {
  const full = path.join(MODULES, folder);
  return existsSync(full) ? readdirSync(full).map((name) => `${folder}/${name}`) : [];
}
