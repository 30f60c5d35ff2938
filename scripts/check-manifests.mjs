// Checks what no schema can in a rendered chart: that its objects find one another.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { parseAllDocuments } from 'yaml';

const objects = parseAllDocuments(readFileSync(process.argv[2], 'utf8')).flatMap((document) => {
  assert.deepEqual(document.errors, []);
  return document.toJS() ?? [];
});
const ofKind = (...kinds) => objects.filter(({ kind }) => kinds.includes(kind));
const names = (kind) => ofKind(kind).map(({ metadata }) => metadata.name);
const pods = ofKind('Deployment', 'StatefulSet', 'Job').map(({ spec }) => spec.template);
assert(pods.length >= 3, 'The roles are missing.');

for (const { kind, metadata, spec } of objects) {
  const label = `${kind} ${metadata.name}`;
  const selector = kind === 'Service' ? { matchLabels: spec.selector } : spec?.selector;
  for (const each of [selector ?? [], valuesAt('podSelector', spec)].flat()) {
    assert(selected(each).length > 0, `${label} selects no pod.`);
  }
  for (const { port, targetPort = port } of kind === 'Service' ? spec.ports : []) {
    assert(hasPort(selected(selector), targetPort), `${label} leads to no port.`);
  }
  for (const { port } of spec?.podMetricsEndpoints ?? []) {
    assert(hasPort(selected(selector), port), `${label} leads to no port.`);
  }
  for (const [key, target] of [
    ['backendRefs', 'Service'],
    ['service', 'Service'],
    ['configMap', 'ConfigMap'],
    ['scaleTargetRef', 'Deployment'],
  ]) {
    for (const { name } of valuesAt(key, spec)) {
      assert(names(target).includes(name), `${label} names the missing ${target} ${name}.`);
    }
  }
}

for (const { name, resources, env = [] } of valuesAt('containers', pods)) {
  assert(resources?.limits?.memory, `The container ${name} has no memory limit.`);
  for (const [index, { value = '' }] of env.entries()) {
    // Kubernetes fills in only a variable that stands earlier in the list.
    for (const [, used] of value.matchAll(/\$\((\w+)\)/g)) {
      const isSet = env.slice(0, index).some((earlier) => earlier.name === used);
      assert(isSet, `The container ${name} uses ${used} before it is set.`);
    }
  }
}

function selected({ matchLabels = {}, matchExpressions = [] }) {
  return pods.filter(
    ({ metadata: { labels } }) =>
      Object.entries(matchLabels).every(([key, value]) => labels[key] === value) &&
      matchExpressions.every(({ key, values }) => values.includes(labels[key])),
  );
}

function hasPort(somePods, port) {
  return valuesAt('ports', somePods).some((each) => [each.name, each.containerPort].includes(port));
}

function valuesAt(wanted, value) {
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([key, inner]) =>
    key === wanted ? inner : valuesAt(wanted, inner),
  );
}
