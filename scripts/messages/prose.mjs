// Tells a text that a person will read from one that only a program does.
import ts from 'typescript';

const TWO_WORDS = /(^|[\s("])[A-Za-z][a-z'’]*[,:.]? ["(]?[a-zA-Z][a-z]|[A-Z]{2,} [A-Z]{2,}/;
const CAPITALISED_WORD = /(^|\s)[A-Z][a-z]+(-[a-z]+)?([\s.,:;?!…]|$)/;
const WORD_BESIDE_A_VALUE = /\0[,:]? [a-z]{2,}|(^|\s)[a-z]{2,}:? \0/;

/** Attributes whose text is shown, however short it is. */
const SHOWN = /^(aria-label|alt|label|placeholder|title|about|empty|description|ask)$/;

/** Names of attributes and properties. `summary` and `description` describe a route or a field. */
const FOR_PROGRAMS = /^(class|className|style|d|rel|sizes|autoComplete|accept|type|headers)$/;
const FOR_THE_REFERENCE = /^(summary|description|tag|tags|answers)$/;
const HAS_REFERENCE = /^(api|schemas|gateway|store\/(mongo|migrations))/;
const CALLS_FOR_PROGRAMS =
  /^(assert\w*|\w*(Error|Failure)(\.\w+)?|(\w+\.)*log\.\w+|.*\.(meta|querySelector(All)?|closest|matches|startsWith|endsWith|includes|split)|(response|request|headers)\.(get|set|header|vary)|useMediaQuery|matchMedia)$/s;

export function looksLikeProse(node) {
  if (ts.isJsxText(node)) return /\p{L}/u.test(node.text.replace(/&\w+;/g, ''));
  const text = textOf(node);
  if (text === null || text === 'Hotpass') return false;
  if (ts.isJsxAttribute(node.parent) && SHOWN.test(node.parent.name.getText()))
    return /[a-z]{2}/.test(text);
  return [TWO_WORDS, CAPITALISED_WORD, WORD_BESIDE_A_VALUE].some((sign) => sign.test(text));
}

/** A template's values become NUL. */
function textOf(node) {
  if (ts.isStringLiteralLike(node)) return node.text;
  if (!ts.isTemplateExpression(node)) return null;
  return [node.head, ...node.templateSpans.map(({ literal }) => literal)]
    .map(({ text }) => text)
    .join('\0');
}

export function isForPrograms(node) {
  const { parent } = node;
  if (ts.isJsxText(node)) return false;
  if (parent.name === node || ts.isLiteralTypeNode(parent) || ts.isCaseClause(parent)) return true;
  if (ts.isBinaryExpression(parent) && /^[!=]==$/.test(parent.operatorToken.getText())) return true;
  if (ts.isTaggedTemplateExpression(parent))
    return !/>[^<\0]*[A-Za-z]{2}[^<>]*</.test(textOf(node));

  const { fileName } = node.getSourceFile();
  const isScreen = fileName.startsWith('web/');
  for (let above = parent; above && !ts.isBlock(above); above = above.parent) {
    if (ts.isCallExpression(above) || ts.isNewExpression(above)) {
      if (CALLS_FOR_PROGRAMS.test(above.expression.getText()) && isArgument(node, above))
        return !isScreen || !above.expression.getText().endsWith('Error');
    } else if (ts.isPropertyAssignment(above) || ts.isJsxAttribute(above)) {
      const name = above.name.getText();
      if (FOR_PROGRAMS.test(name) || (HAS_REFERENCE.test(fileName) && FOR_THE_REFERENCE.test(name)))
        return true;
    }
  }
  return false;
}

function isArgument(node, call) {
  return node.pos >= call.expression.end;
}
