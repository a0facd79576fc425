import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { CONTENT_SECURITY_POLICY } from './src/cli/commands/serve/policy.ts';

/** The development server needs inline scripts, so only the built page carries the policy. */
const policy: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: () => [
    { tag: 'meta', attrs: { 'http-equiv': 'Content-Security-Policy', content: CONTENT_SECURITY_POLICY } },
  ],
};

const ON_DEMAND = 'on-demand';

const isLargeExample = (id: string | null): boolean => /examples\/california-(hourly|weather)\//.test(id ?? '');

const offline = VitePWA({
  registerType: 'prompt',
  injectRegister: false,
  manifest: {
    name: 'Ballast',
    short_name: 'Ballast',
    theme_color: '#0b63a8',
    icons: [{ src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' }],
  },
  workbox: {
    globPatterns: ['**/*.{html,js,css,wasm}'],
    // The hourly examples are large, so they are kept only once they have been opened.
    globIgnores: [`${ON_DEMAND}/**`],
    runtimeCaching: [
      {
        urlPattern: new RegExp(`/${ON_DEMAND}/`),
        handler: 'CacheFirst',
        options: { cacheName: ON_DEMAND, expiration: { maxEntries: 20 } },
      },
    ],
    maximumFileSizeToCacheInBytes: 8_000_000,
    clientsClaim: true,
    navigateFallback: null,
    ignoreURLParametersMatching: [/./],
    inlineWorkboxRuntime: true,
  },
});

/** HiGHS imports this only when it runs in Node. */
const rolldownOptions = { external: ['node:module'] };

export default defineConfig({
  // Relative addresses let the built page work under any path.
  base: './',
  plugins: [react(), policy, offline],
  worker: { format: 'es', rolldownOptions },
  build: {
    rolldownOptions: {
      ...rolldownOptions,
      output: {
        chunkFileNames: ({ facadeModuleId }) =>
          `${isLargeExample(facadeModuleId ?? null) ? ON_DEMAND : 'assets'}/[name]-[hash].js`,
      },
    },
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 800,
    // Exports read the light colours through `light-dark()`, which an older target would compile away.
    cssTarget: ['chrome123', 'firefox120', 'safari17.5'],
  },
});
