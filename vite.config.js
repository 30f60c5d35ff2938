import { readdirSync } from 'node:fs';
import { defineConfig } from 'vite';

// Each screen is a bundle of its own.
const screens = readdirSync('web/screens').map((name) => [name, `web/screens/${name}/main.tsx`]);

const workers = {
  offline: 'web/screens/kitchen/offline-worker.ts',
  push: 'web/shared/notifications/push-worker.ts',
};

export default defineConfig({
  logLevel: 'warn',
  publicDir: false,
  build: {
    outDir: 'dist/web',
    manifest: 'manifest.json',
    assetsInlineLimit: 0,
    // For the API reference. A test watches the size of what guests load.
    chunkSizeWarningLimit: 2000,
    rolldownOptions: {
      input: { ...Object.fromEntries(screens), ...workers },
      // A service worker is known by its address, so that must not change with its content.
      output: {
        entryFileNames: ({ name }) => (name in workers ? '[name].js' : 'assets/[name]-[hash].js'),
      },
      checks: { moduleLevelDirective: false },
    },
  },
});
