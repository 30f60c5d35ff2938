import { existsSync, readdirSync } from 'node:fs';
import { defineConfig } from 'vite';

// Each folder with a main.tsx is a screen, and a bundle of its own.
const screens = readdirSync('web')
  .map((name) => [name, `web/${name}/main.tsx`])
  .filter(([, file]) => existsSync(file));

export default defineConfig({
  logLevel: 'warn',
  publicDir: false,
  build: {
    outDir: 'dist/web',
    manifest: 'manifest.json',
    assetsInlineLimit: 0,
    rolldownOptions: {
      input: { ...Object.fromEntries(screens), offline: 'web/kitchen/offline-worker.ts' },
      // A service worker is known by its address, so that must not change with its content.
      output: {
        entryFileNames: ({ name }) =>
          name === 'offline' ? 'offline.js' : 'assets/[name]-[hash].js',
      },
      checks: { moduleLevelDirective: false },
    },
  },
});
