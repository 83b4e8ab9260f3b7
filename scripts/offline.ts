import type { Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';

const MEGABYTE = 1024 * 1024;

/** Writes the service worker that lets the designer work without its server. */
export function offline(): Plugin[] {
  return VitePWA({
    injectRegister: false,
    manifest: {
      name: 'Bandwright',
      short_name: 'Bandwright',
      description: 'A banded report designer',
      theme_color: '#4a55d9',
      icons: [{ src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' }],
    },
    includeManifestIcons: false,
    workbox: {
      globPatterns: ['*.{html,svg}', 'assets/*', 'samples/*', 'fonts/{Arimo,Tinos,Cousine}-*.ttf', 'fonts/*.wasm'],
      maximumFileSizeToCacheInBytes: 8 * MEGABYTE,
      // The fonts of other scripts are large, and few reports need them.
      runtimeCaching: [{ urlPattern: /\/fonts\/[^/]+\.ttf$/, handler: 'CacheFirst', options: { cacheName: 'fonts' } }],
      // The first visit is served from the cache at once. Updates never take over a tab that is open.
      clientsClaim: true,
      skipWaiting: false,
      // The app is one page, and its host may serve others beside it.
      navigateFallback: null,
      ignoreURLParametersMatching: [/./],
      inlineWorkboxRuntime: true,
    },
  });
}
