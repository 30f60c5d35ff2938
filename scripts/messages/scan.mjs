// Reads the source for the keys of messages, and for sentences that bypass the catalogues.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { parse, TYPE } from '@formatjs/icu-messageformat-parser';
import ts from 'typescript';
import { isForPrograms, looksLikeProse } from './prose.mjs';

/** The command line, the simulator and the monitoring speak English to operators. */
const FOLDERS =
  'activities api application domain gateway importers platform/thread.ts platform/validate.ts providers schemas store web workflows';

/** What these say goes to a log, to Temporal's UI, or into a record of why an outside service failed. */
const FOR_OPERATORS =
  /^(workflows|store\/mongo|providers\/(payments|delivery|integrations|notifications\/(?!mail\/layout)|kitchen\/escpos))/;

/** Which argument of each function is a key. Its values, if any, come next. */
const KEY_ARGUMENT = new Map(
  Object.entries({ t: 0, rich: 0, phrase: 0, explained: 0, toStore: 0, refuse: 1 }),
);

/** Gives `keys`, the files that use each key, and `problems`, a line for each. */
export function scan(files = sourceFiles()) {
  const found = { keys: new Map(), problems: [] };
  for (const file of files) scanText(file, readFileSync(file, 'utf8'), found);
  return found;
}

export function sourceFiles(folders = FOLDERS.split(' ')) {
  return folders
    .flatMap((folder) =>
      /\.tsx?$/.test(folder)
        ? [folder]
        : readdirSync(folder, { recursive: true }).map((name) => path.join(folder, name)),
    )
    .filter((file) => /(?<!\.d)\.tsx?$/.test(file))
    .sort();
}

export function scanText(file, text, found = { keys: new Map(), problems: [] }) {
  const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
  const complain = (node, problem) => {
    const { line } = source.getLineAndCharacterOfPosition(node.getStart());
    found.problems.push(`${file}:${line + 1}: ${problem}`);
  };
  const visit = (node) => {
    if (isExempt(node, text)) return;
    if (isKey(node)) {
      if (ts.isTemplateExpression(node)) return complain(node, 'a key must be a plain string');
      found.keys.set(node.text, [...(found.keys.get(node.text) ?? []), file]);
      const problem = checkValues(node);
      if (problem) complain(node, problem);
    } else if (!FOR_OPERATORS.test(file) && looksLikeProse(node) && !isForPrograms(node)) {
      complain(node, `not from a catalogue: ${node.getText().replace(/\s+/g, ' ').slice(0, 70)}`);
    }
    ts.forEachChild(node, visit);
  };
  if (!text.includes('// Not translated, in this whole file: ')) ts.forEachChild(source, visit);
  return found;
}

/** The names of a message's placeholders and tags, sorted. Throws if it is no ICU message. */
export function placeholdersIn(message) {
  const namesIn = (elements) =>
    elements.flatMap((element) =>
      element.type === TYPE.literal || element.type === TYPE.pound
        ? []
        : [
            element.value,
            ...namesIn(element.children ?? []),
            ...Object.values(element.options ?? {}).flatMap(({ value }) => namesIn(value)),
          ],
    );
  return [...new Set(namesIn(parse(message)))].sort();
}

/** A comment `// Not translated: why` covers the statement or property below it. */
function isExempt(node, text) {
  return (
    !ts.isJsxText(node) && /\/[/*] Not translated: /.test(text.slice(node.pos, node.getStart()))
  );
}

/** The key argument of a function above, or a `detail`. Either side of a `?:` there counts. */
function isKey(node) {
  if (!ts.isStringLiteralLike(node) && !ts.isTemplateExpression(node)) return false;
  const whole = wholeChoice(node);
  const { parent } = whole;
  if (ts.isCallExpression(parent))
    return parent.arguments[KEY_ARGUMENT.get(parent.expression.getText())] === whole;
  return parent.initializer === whole && parent.name?.getText() === 'detail';
}

function wholeChoice(node) {
  const { parent } = node;
  const isBranch = ts.isConditionalExpression(parent) && parent.condition !== node;
  return isBranch || ts.isParenthesizedExpression(parent) ? wholeChoice(parent) : node;
}

/** A message that is given no values is not parsed: an owner's templates are filled later. */
function checkValues(key) {
  const { parent: call } = wholeChoice(key);
  const takesValues = ts.isCallExpression(call) && call.expression.getText() !== 'refuse';
  const values = takesValues ? call.arguments[1] : undefined;
  let needed;
  try {
    needed = placeholdersIn(key.text);
  } catch (error) {
    return `no ICU message: ${error.message}`;
  }
  if (key.text.startsWith('stored|')) {
    if (/\{\w+,/.test(key.text)) return 'a stored sentence takes only plain placeholders';
  } else if (needed.length > 0 && call.expression?.getText() === 'toStore') {
    return 'with values, its key must begin with stored|';
  }
  if (!values && key.getSourceFile().fileName.endsWith('default-templates.ts')) return null;
  if (values && !ts.isObjectLiteralExpression(values)) return 'values must be written out';
  const given = values?.properties.map(({ name }) => name?.text) ?? [];
  const missing = needed.filter((name) => !given.includes(name));
  return missing.length > 0 ? `no value for ${missing.join(', ')}` : null;
}
