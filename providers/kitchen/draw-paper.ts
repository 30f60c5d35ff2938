import type { PaperLine } from '../../domain/kitchen/printout.js';
import { sum } from '../../domain/money.js';
import { typeset, type Line } from '../pdf/typeset.js';

/** In dots, which are an eighth of a millimetre. */
const SIZES = { plain: 24, bold: 24, inverted: 26, large: 38 };
const LEADING = 1.45;
const [INDENT_DOTS, GAP_DOTS, RULE_DOTS] = [12, 16, 18];

interface Band {
  height: number;
  shapes: string;
}

// Not translated: SVG.
/** Draws lines as outlines, so no text ends up in the SVG. It blocks its thread: call `rasterize`. */
export function drawPaper(paper: PaperLine[], width: number): string {
  let top = 0;
  const groups = paper
    .flatMap((line) => bandsOf(line, width))
    .map(({ height, shapes }) => {
      top += height;
      return `<g transform="translate(0 ${top - height})">${shapes}</g>`;
    });
  const ground = '<rect width="100%" height="100%" fill="#fff"/>';
  const size = `width="${width}" height="${Math.max(1, top)}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size}>${ground}${groups.join('')}</svg>`;
}

// Not translated: SVG.
function bandsOf(line: PaperLine, width: number): Band[] {
  if (line === null)
    return [
      { height: RULE_DOTS, shapes: `<rect y="${RULE_DOTS / 2}" width="${width}" height="2"/>` },
    ];
  const { text, right = '', style } = line;
  const type = { size: SIZES[style], isBold: style !== 'plain' };
  const height = Math.round(type.size * LEADING);
  const isInverted = style === 'inverted';
  const left = (isInverted ? 1 : text.length - text.trimStart().length) * INDENT_DOTS;
  const [end = []] = typeset(right, type, width);
  const endWidth = sum(end.map((run) => run.width));

  const rows = typeset(text, type, width - left - (right ? endWidth + GAP_DOTS : 0));
  return (rows.length > 0 ? rows : [[]]).map((row, index) => {
    const letters =
      outlinesOf(row, left, type.size) +
      outlinesOf(index === 0 ? end : [], width - endWidth, type.size);
    const ground = isInverted ? `<rect width="${width}" height="${height}"/>` : '';
    const ink = `fill="${isInverted ? '#fff' : '#000'}" transform="translate(0 ${Math.round(height * 0.74)})"`;
    return { height, shapes: `${ground}<g ${ink}>${letters}</g>` };
  });
}

// Not translated: SVG.
function outlinesOf(line: Line, start: number, size: number): string {
  let x = start;
  return line
    .flatMap(({ text, face }) => {
      const scale = size / face.unitsPerEm;
      const { glyphs, positions } = face.layout(text);
      return glyphs.map((glyph, index) => {
        const { xAdvance = 0, xOffset = 0, yOffset = 0 } = positions[index] ?? {};
        const place = `${scale} 0 0 ${-scale} ${x + xOffset * scale} ${-yOffset * scale}`;
        x += xAdvance * scale;
        return `<path transform="matrix(${place})" d="${glyph.path.toSVG()}"/>`;
      });
    })
    .join('');
}
