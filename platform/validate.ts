import type { z } from 'zod';
import type { Refused } from '../domain/refusal.js';

/** Gives the input's value, or a refusal that names the first field at fault. */
export function validate<T>(
  schema: z.ZodType<T>,
  input: unknown,
  whole: string,
): { value: T } | Refused {
  const { data, error } = schema.safeParse(input, { error: plainWords });
  if (!error) return { value: data };

  const issue = error.issues[0] && mostTelling(error.issues[0]);
  const stray = issue?.code === 'unrecognized_keys' ? issue.keys.slice(0, 1) : [];
  const field = [...(issue?.path ?? []), ...stray].join('.').slice(0, 200) || whole;
  return {
    refusal: {
      code: 'invalid_request',
      detail: `${field} ${issue?.message ?? 'is not valid'}.`,
      field,
    },
  };
}

/** Of the shapes that a field could have had, complains about the one that it came nearest to. */
function mostTelling(issue: z.core.$ZodIssue): z.core.$ZodIssue {
  if (issue.code !== 'invalid_union') return issue;
  const strays = (issues: z.core.$ZodIssue[]): number =>
    issues.flatMap((each) => (each.code === 'unrecognized_keys' ? each.keys : [])).length;
  const nearest = issue.errors.toSorted((a, b) => strays(a) - strays(b))[0]?.[0];
  return nearest ? mostTelling({ ...nearest, path: [...issue.path, ...nearest.path] }) : issue;
}

const KINDS: Record<string, string> = {
  int: 'a whole number',
  number: 'a number',
  string: 'text',
  boolean: 'true or false',
  array: 'a list',
  object: 'a JSON object',
};

function plainWords(issue: z.core.$ZodRawIssue): string {
  switch (issue.code) {
    case 'invalid_type':
      return issue.input === undefined
        ? 'is required'
        : `must be ${KINDS[issue.expected] ?? issue.expected}`;
    case 'too_big':
      return bound('at most', issue.maximum, issue.origin);
    case 'too_small':
      return issue.origin !== 'number' && issue.minimum === 1
        ? 'must not be empty'
        : bound('at least', issue.minimum, issue.origin);
    case 'invalid_value':
      return `must be one of: ${issue.values.map(String).join(', ')}`;
    case 'invalid_union':
      return Array.isArray(issue.options)
        ? `must be one of: ${issue.options.join(', ')}`
        : 'is not valid';
    case 'invalid_format':
      return `must be a valid ${issue.format}`;
    case 'unrecognized_keys':
      return 'is not a known field';
    default:
      return 'is not valid';
  }
}

function bound(side: string, limit: number | bigint, origin: string): string {
  if (origin === 'string') return `must have ${side} ${limit} characters`;
  return origin === 'array' ? `must have ${side} ${limit} entries` : `must be ${side} ${limit}`;
}
