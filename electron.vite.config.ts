import { resolve } from 'node:path';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'electron-vite';

// `dependencies` stay outside the bundles and are installed with the app; `devDependencies` are bundled.
export default defineConfig({
  main: {
    build: {
      rolldownOptions: {
        input: {
          main: resolve('electron/main.ts'),
          cli: resolve('electron/cli.ts'),
          jobs: resolve('electron/jobs.ts'),
        },
      },
    },
  },
  preload: {
    // A sandboxed window can load only one CommonJS file.
    build: {
      externalizeDeps: false,
      rolldownOptions: { input: { preload: resolve('electron/preload.ts') }, output: { format: 'cjs' } },
    },
  },
  renderer: {
    root: 'renderer',
    plugins: [react()],
    build: {
      minify: true,
      chunkSizeWarningLimit: 2000,
      rolldownOptions: {
        input: resolve('renderer/index.html'),
        // V8 then compiles a page's code while it is fetched ahead, and not at the first click.
        output: {
          postBanner: ({ isEntry, name }) =>
            isEntry || name === 'pdfjs' || name === 'MonthlyChart' ? '' : '//# allFunctionsCalledOnLoad',
        },
      },
    },
  },
});
