import { defineConfig } from 'vite';

export default defineConfig({
  publicDir: false,
  ssr: {
    // Node loads one bundle much sooner than the many files of the packages.
    noExternal: true,
    // highs looks for its wasm file beside itself. The other two are large, and loaded only for files that need them.
    external: ['highs', '@e965/xlsx', 'chardet'],
  },
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist-cli',
    license: { fileName: 'LICENSES.md' },
    rolldownOptions: { input: { ballast: 'src/cli/main.ts' } },
  },
});
