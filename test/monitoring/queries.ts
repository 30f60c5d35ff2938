import { readFileSync } from 'node:fs';
import { parse } from 'yaml';

const read = (name) => parse(readFileSync(`${__dirname}/../../deploy/monitoring/${name}`, 'utf8'));
const dashboard = read('dashboard.json');

export const RULES = read('alerts.yml').groups.flatMap(({ rules }) => rules);
export const RULE_TESTS = read('alerts.test.yml').tests;
export const QUERIES: string[] = [
  ...RULES.map(({ expr }) => expr),
  ...dashboard.panels.flatMap(({ targets = [] }) => targets.map(({ expr }) => expr)),
  ...dashboard.templating.list
    .filter(({ type }) => type === 'query')
    .map(({ query }) => query.replace(/label_values\((\w+), (\w+)\)/, 'max by ($2) ($1)')),
];

/** Prometheus makes these itself. */
const ADDED = ['up', 'job', 'instance'];
const KEYWORDS = ['and', 'or', 'unless', 'bool', 'offset'];
const GROUPING = /\b(?:by|on)\s*\(([^)]*)\)/g;

/** Throws on a line that is not of the text format, and on a series that comes twice. */
export function samplesIn(text: string) {
  const seen = new Set();
  return text
    .split('\n')
    .filter((line) => line !== '' && !line.startsWith('#'))
    .map((line) => {
      const [, series, name, labels = '', value] = /^((\w+)(?:\{(.*)\})?) (\S+)$/.exec(line);
      if (seen.has(series)) throw new Error(`${series} comes twice.`);
      seen.add(series);
      const pairs = [...labels.matchAll(/(\w+)="([^"]*)"/g)].map(([, key, text]) => [key, text]);
      return { name, labels: Object.fromEntries(pairs), value: Number(value) };
    });
}

export function valueIn(samples, name, labels = {}) {
  return samples.find(
    (sample) =>
      sample.name === name &&
      Object.entries(labels).every(([key, value]) => sample.labels[key] === value),
  )?.value;
}

/** Whatever is no function, keyword, label or number in a query is a metric. */
function selectorsIn(query: string) {
  const bare = query.replace(GROUPING, '').replace(/\[[^\]]*\]/g, '');
  return [...bare.matchAll(/\b([a-z_]\w*)\b(?!\s*\()(?:\{([^}]*)\})?/gi)]
    .filter(([, name]) => !KEYWORDS.includes(name) && !ADDED.includes(name))
    .map(([, name, matchers = '']) => ({
      name,
      matchers: [...matchers.matchAll(/(\w+)[=!~]+"([^"]*)"/g)],
    }));
}

/** The metrics, labels and label values that a query names and no sample has. */
export function unmetNeeds(query: string, samples): string[] {
  const grouped = [...query.matchAll(GROUPING)].flatMap(([, labels]) => labels.split(/,\s*/));
  return selectorsIn(query).flatMap(({ name, matchers }) => {
    const own = samples.filter((sample) => sample.name === name);
    if (own.length === 0) return [name];
    const wanted = [
      ...grouped.map((label) => [label, '$any']),
      ...matchers.flatMap(([, label, values]) => values.split('|').map((value) => [label, value])),
    ];
    const isMet = ([label, value]) =>
      ADDED.includes(label) ||
      own.some(({ labels }) => (value.startsWith('$') ? labels[label] : labels[label] === value));
    return wanted.filter((need) => !isMet(need)).map((need) => `${name}{${need.join('=')}}`);
  });
}
