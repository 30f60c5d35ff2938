import type { z } from 'zod';
import { phrase, type Phrase } from '../domain/language/phrase.js';
import { refuse, type Refused } from '../domain/refusal.js';

/** Gives the input's value, or a refusal that names the first field at fault. */
export function validate<T>(
  schema: z.ZodType<T>,
  input: unknown,
  whole: string,
): { value: T } | Refused {
  const { data, error } = schema.safeParse(input, {
    error: (issue) => messageOf(plainWords(issue)),
  });
  if (!error) return { value: data };

  const issue = error.issues[0] && mostTelling(error.issues[0]);
  const stray = issue?.code === 'unrecognized_keys' ? issue.keys.slice(0, 1) : [];
  const field = [...(issue?.path ?? []), ...stray].join('.').slice(0, 200) || whole;
  const problem = issue ? phraseIn(issue.message) : NOT_VALID;
  return refuse('invalid_request', phrase('{field} {problem}.', { field, problem }), field);
}

/** Encodes a phrase with values as a Zod message. A phrase with none can just use its `key`. */
export function messageOf(problem: Phrase): string {
  return JSON.stringify(problem);
}

function phraseIn(message: string): Phrase {
  return message.startsWith('{"') ? (JSON.parse(message) as Phrase) : { key: message };
}

/** For a failed union, picks the issue of the alternative with the fewest unknown keys. */
function mostTelling(issue: z.core.$ZodIssue): z.core.$ZodIssue {
  if (issue.code !== 'invalid_union') return issue;
  const strays = (issues: z.core.$ZodIssue[]): number =>
    issues.flatMap((each) => (each.code === 'unrecognized_keys' ? each.keys : [])).length;
  const nearest = issue.errors.toSorted((a, b) => strays(a) - strays(b))[0]?.[0];
  return nearest ? mostTelling({ ...nearest, path: [...issue.path, ...nearest.path] }) : issue;
}

const NOT_VALID = phrase('is not valid');

const KINDS: Record<string, Phrase> = {
  int: phrase('must be a whole number'),
  number: phrase('must be a number'),
  string: phrase('must be text'),
  boolean: phrase('must be true or false'),
  array: phrase('must be a list'),
  object: phrase('must be a JSON object'),
};

function plainWords(issue: z.core.$ZodRawIssue): Phrase {
  switch (issue.code) {
    case 'invalid_type':
      return issue.input === undefined
        ? phrase('is required')
        : (KINDS[issue.expected] ?? phrase('must be {type}', { type: issue.expected }));
    case 'too_big':
      return phrase(
        '{type, select, string {must have at most {limit} characters} array {must have at most {limit} entries} other {must be at most {limit}}}',
        { type: issue.origin, limit: Number(issue.maximum) },
      );
    case 'too_small':
      if (issue.origin !== 'number' && issue.minimum === 1) return phrase('must not be empty');
      return phrase(
        '{type, select, string {must have at least {limit} characters} array {must have at least {limit} entries} other {must be at least {limit}}}',
        { type: issue.origin, limit: Number(issue.minimum) },
      );
    case 'invalid_value':
      return phrase('must be one of: {choices}', { choices: issue.values.map(String) });
    case 'invalid_union':
      return Array.isArray(issue.options)
        ? phrase('must be one of: {choices}', { choices: issue.options.join(', ') })
        : NOT_VALID;
    case 'invalid_format':
      return phrase('must be a valid {format}', { format: issue.format });
    case 'unrecognized_keys':
      return phrase('is not a known field');
    default:
      return NOT_VALID;
  }
}
