// Lets a benchmark import the tests' stand-ins, which are TypeScript and not part of the build.
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { transformFile } from '@swc/core';

export function resolve(specifier, context, next) {
  const source = specifier.replace(/\.js$/, '.ts');
  const isSource = specifier.startsWith('.') && existsSync(new URL(source, context.parentURL));
  return next(isSource ? source : specifier, context);
}

export async function load(url, context, next) {
  if (!url.endsWith('.ts')) return next(url, context);
  const jsc = { parser: { syntax: 'typescript' }, target: 'es2022' };
  const { code } = await transformFile(fileURLToPath(url), { swcrc: false, jsc });
  return { format: 'module', source: code, shortCircuit: true };
}
