// The sweeps reach a form only when a browser test sends it. This finds the forms that none sent.
import { readdirSync, readFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import path from 'node:path';
import ts from 'typescript';
import { build } from 'vite';

const CHANGING_METHODS = ['POST', 'PUT', 'PATCH', 'DELETE'];

/** `PUT` routes that no screen has an editor for. */
const WITHOUT_EDITOR = [
  '/v1/orders/{order}/customer',
  '/v1/locations/{location}/menu/overrides/{item}',
];

/** Gives a line for each change that the screens can send, and that no browser test sent. */
export async function findUnsweptChanges({ url, dataDir }) {
  const swept = readFileSync(path.join(dataDir, 'swept.jsonl'), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  // The office's editors all send from one line, so each is known by its route.
  return [...(await unsweptCalls(swept)), ...(await unsweptRoutes(swept, url))];
}

async function unsweptCalls(swept) {
  const sourceOf = await loadSourceMaps();
  const sent = swept.map((change) => ({ ...change, frames: sourceOf(change.stack) }));
  return changingCalls().flatMap(({ file, line }) => {
    const changes = sent.filter(({ frames }) => frames.includes(`${file}:${line}`));
    if (changes.length === 0) return [`${file}:${line} was never sent.`];
    const escapesTaps = changes.every(({ hasKey, isAfterTap }) => hasKey && !isAfterTap);
    return escapesTaps ? [`${file}:${line} was never sent by a tap.`] : [];
  });
}

async function unsweptRoutes(swept, url) {
  const answer = await fetch(`${url}/v1/openapi.json`, { signal: AbortSignal.timeout(30_000) });
  const { paths } = await answer.json();
  const wasSent = (route) => {
    const pattern = new RegExp(`^${route.replace(/\{\w+\}/g, '[^/]+')}$`);
    return swept.some((change) => change.method === 'PUT' && pattern.test(change.path));
  };
  return Object.keys(paths)
    .filter((route) => paths[route].put && !WITHOUT_EDITOR.includes(route) && !wasSent(route))
    .map((route) => `PUT ${route} was never sent.`);
}

/** Every call in web/ whose first argument names a method that changes something. */
function changingCalls() {
  const namesChange = (node) =>
    ts.isConditionalExpression(node)
      ? namesChange(node.whenTrue) || namesChange(node.whenFalse)
      : ts.isStringLiteral(node) && CHANGING_METHODS.includes(node.text);
  const calls = [];
  for (const name of readdirSync('web', { recursive: true }).filter((it) => /\.tsx?$/.test(it))) {
    const file = path.join('web', name);
    const source = ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest);
    const visit = (node) => {
      if (ts.isCallExpression(node) && node.arguments[0] && namesChange(node.arguments[0]))
        calls.push({
          file,
          line: source.getLineAndCharacterOfPosition(node.getStart(source)).line + 1,
        });
      node.forEachChild(visit);
    };
    visit(source);
  }
  return calls;
}

/** Builds the screens again, in memory, and gives a function from a stack to its `file:line`s. */
async function loadSourceMaps() {
  process.env.NODE_ENV = 'production';
  const { output } = await build({ build: { write: false, sourcemap: 'hidden' } });
  const maps = new Map(
    output
      .filter(({ map }) => map)
      .map(({ fileName, map }) => [fileName, new SourceMap(JSON.parse(map.toString()))]),
  );
  return (stack) =>
    [...stack.matchAll(/(assets\/[^/:]+\.js):(\d+):(\d+)/g)].map(([, bundle, line, column]) => {
      const origin = maps.get(bundle)?.findOrigin(Number(line), Number(column));
      return `${origin?.fileName?.replace(/^(\.\.\/)+/, '')}:${origin?.lineNumber}`;
    });
}
