import type { Problem } from '../domain/books/closing-check/problems.js';

export function problemLines(problems: Problem[]): string[] {
  return problems.map(({ kind, detail, orderId }) => {
    return `  ${kind}: ${detail}${orderId === undefined ? '' : ` (order ${orderId})`}`;
  });
}
