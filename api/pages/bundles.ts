import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { z } from 'zod';

// Relative to this file's place under dist/.
export const WEB_FOLDER = fileURLToPath(new URL('../../web/', import.meta.url));

const manifestSchema = z.record(
  z.string(),
  z.object({
    file: z.string(),
    imports: z.array(z.string()).default([]),
    css: z.array(z.string()).default([]),
  }),
);

export interface Bundle {
  /** The screen's entry script comes last, after its imports. */
  scripts: string[];
  styles: string[];
}

let manifest: z.infer<typeof manifestSchema> | undefined;

/** The files that a screen needs before it can start, in the order in which they must load. */
export function bundleOf(screen: string): Bundle {
  const chunks = (manifest ??= manifestSchema.parse(
    JSON.parse(readFileSync(`${WEB_FOLDER}manifest.json`, 'utf8')),
  ));
  const seen = new Set<string>();
  const collect = (name: string): (typeof chunks)[string][] => {
    const chunk = seen.has(name) ? undefined : chunks[name];
    seen.add(name);
    return chunk ? [...chunk.imports.flatMap(collect), chunk] : [];
  };
  const needed = collect(`web/screens/${screen}/main.tsx`);
  return {
    scripts: needed.map(({ file }) => `/${file}`),
    styles: needed.flatMap(({ css }) => css.map((file) => `/${file}`)),
  };
}
