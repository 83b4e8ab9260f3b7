import type { Plugin } from 'vite';
import { CONTENT_POLICY } from '../src/cli/content-policy.ts';

/**
 * Zod tries `new Function` as soon as a schema is made. Schemas are made while chunks load, in an order that the
 * bundler chooses, so every chunk begins with this setting.
 */
export const ZOD_WITHOUT_EVAL = '(globalThis.__zod_globalConfig ??= {}).jitless = true;';

/** Puts the policy into the built page, so that it holds on any host. The development server needs inline scripts. */
export function contentPolicy(): Plugin {
  const attrs = { 'http-equiv': 'Content-Security-Policy', content: CONTENT_POLICY };
  return {
    name: 'content-policy',
    apply: 'build',
    transformIndexHtml: () => [{ tag: 'meta', attrs, injectTo: 'head-prepend' }],
  };
}
